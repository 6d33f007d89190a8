package whorl.source.code;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import whorl.model.Location;
import whorl.model.SourceVariant;
import whorl.source.internal.packages.Packages;
import whorl.source.internal.packages.Version;
import whorl.source.script.Token;

/** Finds code that was written for another major version of its library than the app gets. */
record CodeForAnotherVersion(CodeIndex index, Target target, Constants constants) {
    private static final String FLUTTER = "google_sign_in";
    private static final String REACT_NATIVE = "@react-native-google-signin/google-signin";
    /** The members of a sign-in's answer that version 13 moved into {@code data}. */
    private static final Set<String> MOVED = Set.of("idToken", "serverAuthCode", "user");

    Optional<SourceVariant.Unknown> find() {
        Packages packages = Packages.in(index.tree(), target.app().folder());
        return packages.version(FLUTTER)
                .flatMap(this::inFlutter)
                .or(() -> packages.version(REACT_NATIVE).flatMap(this::inReactNative));
    }

    private Optional<SourceVariant.Unknown> inFlutter(Version version) {
        boolean old = version.isBelow("7");
        return reached("GoogleSignIn")
                .filter(site -> index.tree().textOrEmpty(site.file()).contains("package:" + FLUTTER + "/"))
                .filter(site -> old
                        ? site.at(1).is(".") && site.at(2).is("instance")
                        : site.at(1).is("("))
                .findFirst()
                .map(site -> gap(
                        site,
                        old
                                ? "uses GoogleSignIn.instance, which came with version 7"
                                : "calls GoogleSignIn(), which version 7 removed",
                        FLUTTER,
                        version));
    }

    /** Code that reads both forms works with either version. */
    private Optional<SourceVariant.Unknown> inReactNative(Version version) {
        boolean old = version.isBelow("13");
        for (Site call :
                reached("signIn").filter(site -> site.at(-2).is("GoogleSignin")).toList()) {
            Set<String> read = membersRead(call);
            boolean flat = read.stream().anyMatch(MOVED::contains);
            if (flat != read.contains("data") && flat != old) {
                return Optional.of(gap(
                        call,
                        old
                                ? "reads data from the answer of signIn, which has it from version 13"
                                : "reads the token or user from the top of the answer of signIn, though version"
                                        + " 13 moved them into data",
                        REACT_NATIVE,
                        version));
            }
        }
        return Optional.empty();
    }

    /** For {@code const answer = await GoogleSignin.signIn()}, or a pattern in the name's place. */
    private static Set<String> membersRead(Site call) {
        if (!call.at(-3).is("await") || !call.at(-4).is("=") || call.at(2).is(".")) {
            return Set.of();
        }
        Token answer = call.at(call.at(-6).is(":") ? -7 : -5);
        Set<String> read = new HashSet<>(keysOf(answer));
        List<Token> rest = call.tokens().subList(call.index(), call.tokens().size());
        for (Site use : Site.all(call.file(), rest, token -> answer.isName() && token.is(answer.text()))) {
            if (use.at(-1).is(".")) {
                continue;
            }
            if (use.at(1).is(".") || use.at(1).is("?.")) {
                read.add(use.at(2).text());
            } else if (use.at(-1).is("=")) {
                read.addAll(keysOf(use.at(-2)));
            }
        }
        return read;
    }

    private static List<String> keysOf(Token pattern) {
        List<Token> parts = pattern.is("{") ? pattern.inner() : List.of();
        return IntStream.range(0, parts.size())
                .filter(i -> i == 0 || parts.get(i - 1).is(","))
                .mapToObj(i -> parts.get(i).text())
                .toList();
    }

    private Stream<Site> reached(String word) {
        return index.sites(target, word).filter(site -> constants.reach(site) != Conditions.Reach.NO);
    }

    private SourceVariant.Unknown gap(Site site, String what, String library, Version version) {
        Location at = index.tree().at(site.file(), site.at(0).line());
        return new SourceVariant.Unknown(
                SourceVariant.Setting.LIBRARY_USE,
                "The code at " + at + " " + what + ". The app gets " + library + " " + version.text() + ".",
                at);
    }
}
