package whorl.source.code;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.FoundClientId;
import whorl.model.Framework;
import whorl.model.Names;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;
import whorl.source.internal.packages.Packages;
import whorl.source.script.Value;

/**
 * Compares the project that Dart or JavaScript code starts Firebase with, and that of the client whose token it is
 * handed.
 */
final class FirebaseOptionsInCode {
    private static final Pattern NUMBER = Pattern.compile("1:([0-9]++):\\w++:\\w++|([0-9]++)");

    private final CodeIndex index;
    private final Target target;
    private final Constants constants;

    FirebaseOptionsInCode(CodeIndex index, Target target) {
        this.index = index;
        this.target = target;
        constants = new Constants(index, target);
    }

    /**
     * Only a gap, since a project can be told to accept another's clients. Of several sets of options, one that fits
     * is enough.
     */
    Optional<SourceVariant.Unknown> ofAnotherProject(List<FoundClientId> ids) {
        if (target.app().framework() == Framework.NATIVE || !index.mentions(target, "GoogleAuthProvider")) {
            return Optional.empty();
        }
        boolean passed = ids.stream().anyMatch(id -> id.origin().isPassedAsWeb());
        List<String> clients = ids.stream()
                .filter(id -> !passed || id.origin().isPassedAsWeb())
                .flatMap(id -> Names.numberInClientId(id.id()).stream())
                .toList();
        List<Optional<Value.Text>> projects =
                options().map(FirebaseOptionsInCode::projectNumber).toList();
        if (clients.isEmpty()
                || projects.stream()
                        .anyMatch(number -> number.isEmpty()
                                || clients.contains(number.get().text()))) {
            return Optional.empty();
        }
        return projects.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(number -> new SourceVariant.Unknown(
                        Setting.FIREBASE_PROJECT,
                        "The Firebase options at " + number.location() + " are those of the project with the number "
                                + number.text()
                                + ", but the app signs in with a client of " + clients.get(0)
                                + ". Firebase refuses that token, unless its Google provider lists the client.",
                        number.location()));
    }

    private Stream<Value> options() {
        Stream<Site> starts = index.sites(target, "initializeApp")
                .filter(site -> site.at(1).is("(")
                        && !site.at(1).inner().isEmpty()
                        && constants.reach(site) != Conditions.Reach.NO);
        if (target.app().framework() != Framework.FLUTTER) {
            // React Native Firebase signs in to the config file's project, whatever the web SDK is started with.
            return Packages.in(index.tree(), target.app().folder()).has("@react-native-firebase/auth")
                    ? Stream.empty()
                    : starts.map(site -> constants.arguments(site).argument(0));
        }
        if (starts.findAny().isEmpty()) {
            return Stream.empty();
        }
        return index.sites(target, "FirebaseOptions")
                .filter(site -> site.at(1).is("("))
                .<Value>map(site -> constants.arguments(site).named())
                .filter(this::mayBeForPlatform);
    }

    private boolean mayBeForPlatform(Value options) {
        return options.member("appId")
                .asText()
                .map(id -> id.contains(target.isAndroid() ? ":android:" : ":ios:"))
                .orElse(true);
    }

    private static Optional<Value.Text> projectNumber(Value options) {
        for (String key : List.of("appId", "messagingSenderId")) {
            if (options.likeliest().member(key).likeliest() instanceof Value.Text text) {
                Matcher number = NUMBER.matcher(text.text());
                if (number.matches()) {
                    return Optional.of(
                            new Value.Text(requireNonNullElse(number.group(1), text.text()), text.location()));
                }
            }
        }
        return Optional.empty();
    }
}
