package whorl.workspace.internal.fix;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.libraries.internal.Remedy;

/** Turns on a library's switch, or a filter's autoVerify. */
record SwitchEdits(ProjectFiles files) {
    List<Edit> of(Remedy remedy, Path file) {
        return switch (remedy.kind()) {
            case SET_TRUE -> setTrue(file, remedy.key());
            case GRADLE_FLAG -> gradleFlag(file, remedy.key());
            case ADD_TO_LIST -> addToList(file, List.of(remedy.key().split("\\.", -1)), remedy.value());
            case ADD_SUBSPEC -> addSubspec(file, remedy);
        };
    }

    private List<Edit> setTrue(Path file, String key) {
        return files.find(file, "\\b" + key + "[\"']?\\s*+[:=]\\s*+[\"']?(false)\\b").stream()
                .map(found -> new Edit(file, found.start(1), found.end(1), "true"))
                .toList();
    }

    private List<Edit> gradleFlag(Path file, String key) {
        List<Edit> set = setTrue(file, key);
        return Stream.concat(
                        set.stream(),
                        files.find(file, "\\bext\\s*+\\{(?=\\r?\\n([ \\t]*+))").stream()
                                .map(found -> Edit.insert(file, found.end(), "\n" + found.group(1) + key + " = true")))
                .toList();
    }
    /** Starts from the deepest part of the path that the file has. */
    private List<Edit> addToList(Path file, List<String> path, String value) {
        String text = files.text(file);
        String item = Layout.quoted(file, text, value);
        List<Edit> edits = new ArrayList<>();
        for (int i = path.size() - 1; i >= 0; i--) {
            boolean list = i == path.size() - 1;
            for (MatchResult found : files.find(file, Layout.key(path.get(i)) + (list ? "\\[" : "\\{"))) {
                edits.add(Layout.prepend(file, text, found.end(), item));
            }
            if (!edits.isEmpty()) {
                break;
            }
            item = Layout.member(file, path.get(i), list ? "[" + item + "]" : "{ " + item + " }");
        }
        return edits;
    }
    /** In the app's target, since Capacitor writes capacitor_pods anew at each sync. */
    private List<Edit> addSubspec(Path file, Remedy remedy) {
        return files.find(file, "(?m)^[ \\t]*+pod ['\"]" + remedy.key() + "['\"]([^#\\r\\n]*+)").stream()
                .limit(1)
                .flatMap(pod -> files.find(file, "(?m)^([ \\t]++)capacitor_pods[ \\t]*+$").stream()
                        .map(call -> Edit.insert(
                                file,
                                call.end(),
                                "\n" + call.group(1) + "pod '" + remedy.key() + "/" + remedy.value() + "'"
                                        + pod.group(1).stripTrailing())))
                .toList();
    }

    List<Edit> autoVerify(String host) {
        List<Edit> edits = new ArrayList<>();
        for (Path file : files.named("AndroidManifest\\.xml")) {
            for (MatchResult filter : files.find(file, "(?s)<intent-filter\\b([^>]*+)>.*?</intent-filter>")) {
                if (!filter.group().contains("android:host")) {
                    continue;
                }
                Matcher off =
                        Pattern.compile("autoVerify\\s*+=\\s*+[\"'](false)").matcher(filter.group(1));
                int tag = filter.start(1);
                if (off.find()) {
                    edits.add(new Edit(file, tag + off.start(1), tag + off.end(1), "true"));
                } else if (!filter.group(1).contains("autoVerify")) {
                    edits.add(
                            filter.group().contains(host) ? 0 : edits.size(),
                            Edit.insert(file, tag, " android:autoVerify=\"true\""));
                }
            }
        }
        for (Path file : files.named(Proposals.EXPO_CONFIG)) {
            edits.addAll(setTrue(file, "autoVerify"));
            files.find(file, "\\{(?=\\s*+[\"']?(?:action|data|category)[\"']?\\s*+:)")
                    .forEach(found -> edits.add(Layout.prepend(
                            file, files.text(file), found.end(), Layout.member(file, "autoVerify", "true"))));
        }
        return edits;
    }
}
