package whorl.workspace.internal.fix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import whorl.model.IosBuild;
import whorl.model.Location;
import whorl.model.SourceVariant;

/** Gives an iOS app a URL scheme: in place of one that was meant to be it, or else beside the others. */
record SchemeEdits(ProjectFiles files) {
    private static final Pattern MEANT =
            Pattern.compile("(?is).*(googleusercontent|reversed|client_?id|google.*scheme).*");

    List<Edit> of(IosBuild build, SourceVariant variant, String scheme) {
        Location place = variant.placeOf(SourceVariant.Setting.URL_SCHEMES);
        List<Edit> edits = new ArrayList<>();
        List<String> meant = build.urlSchemes().stream()
                .filter(MEANT.asMatchPredicate())
                .distinct()
                .toList();
        if (meant.size() == 1) {
            edits.addAll(new Literals(files).replace(meant.get(0), scheme, place));
        }
        if (variant.isFromXcode()) {
            edits.addAll(inPlist(Path.of(place.file()), scheme));
        } else {
            files.named(Proposals.EXPO_CONFIG).forEach(file -> edits.addAll(inExpo(file, scheme)));
        }
        return edits;
    }

    private List<Edit> inPlist(Path file, String scheme) {
        String text = files.text(file);
        String unit = files.find(file, "(?m)^([ \\t]++)<key>").stream()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("\t");
        String type = "\n\t<dict>\n\t\t<key>CFBundleURLSchemes</key>\n\t\t<array>\n\t\t\t<string>" + scheme
                + "</string>\n\t\t</array>\n\t</dict>";
        List<Edit> edits = new ArrayList<>();
        List<MatchResult> lists = files.find(file, "<key>CFBundleURLTypes</key>\\s*+<array(\\s*+/)?>");
        for (MatchResult list : lists) {
            boolean empty = list.group(1) != null;
            String added = (empty ? ">" + type + "\n</array>" : type)
                    .replace("\t", unit)
                    .replace("\n", "\n" + Layout.indentAt(text, list.start()));
            edits.add(new Edit(file, empty ? list.start(1) : list.end(), list.end(), added));
        }
        for (MatchResult end : files.find(file, "</dict>\\s*+</plist>")) {
            if (lists.isEmpty()) {
                String added = ("\n<key>CFBundleURLTypes</key>\n<array>" + type + "\n</array>")
                        .replace("\t", unit)
                        .replace("\n", "\n" + unit);
                edits.add(Edit.insert(
                        file, text.substring(0, end.start()).stripTrailing().length(), added));
            }
        }
        return edits;
    }

    private List<Edit> inExpo(Path file, String scheme) {
        String text = files.text(file);
        String value = Layout.quoted(file, text, scheme);
        String option = Layout.member(file, "iosUrlScheme", value);
        String plugin = "[\"']@react-native-google-signin/google-signin[\"']";
        List<Edit> edits = new ArrayList<>();
        files.find(file, Layout.key("iosUrlScheme") + "(\"\"|'')")
                .forEach(found -> edits.add(new Edit(file, found.start(1), found.end(1), value)));
        if (files.find(file, Layout.key("iosUrlScheme")).isEmpty()) {
            files.find(file, plugin + "\\s*+,\\s*+\\{")
                    .forEach(found -> edits.add(Layout.prepend(file, text, found.end(), option)));
            files.find(file, plugin).forEach(found -> {
                String entry = found.group() + ", { " + option + " }";
                edits.add(new Edit(file, found.start(), found.end(), "[" + entry + "]"));
                edits.add(new Edit(file, found.start(), found.end(), entry));
            });
        }
        String type = "{ " + Layout.member(file, "CFBundleURLSchemes", "[" + value + "]") + " }";
        String types = Layout.member(file, "CFBundleURLTypes", "[" + type + "]");
        files.find(file, Layout.key("CFBundleURLTypes") + "\\[")
                .forEach(found -> edits.add(Layout.prepend(file, text, found.end(), type)));
        // A first CFBundleURLTypes would make Expo drop the config's own schemes, so none is started beside them.
        if (!text.contains("CFBundleURLTypes")
                && files.find(file, Layout.key("scheme")).isEmpty()) {
            files.find(file, Layout.key("infoPlist") + "\\{")
                    .forEach(found -> edits.add(Layout.prepend(file, text, found.end(), types)));
        }
        return edits;
    }
}
