package whorl.source.code;

import java.util.List;
import java.util.Optional;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;
import whorl.model.SourceVariant;
import whorl.model.SourceVariant.Setting;

/** Finds sign-in libraries that are installed, and that the app's code does not use. */
record IdleLibraries(CodeIndex index, Target target) {
    /** Apps often keep a plugin installed after another has replaced it. One that is called is added again. */
    boolean isPluginThatNothingImports(Library library) {
        MissingPackages packages = new MissingPackages(index, target);
        return library.framework() == Framework.CAPACITOR
                && library.all(Trait.Dependency.class).stream()
                        .allMatch(dependency ->
                                packages.importOf(dependency.name()).isEmpty());
    }

    /** A library that takes its clients only from JavaScript does nothing until it is called, so it proves nothing. */
    Optional<SourceVariant.Unknown> ifNeverCalled(Library library, List<SignInCalls.Found> made) {
        if (!isOnlySetUpInCode(library)
                || library.all(Trait.Dependency.class).isEmpty()
                || made.stream().anyMatch(call -> call.library().equals(library))
                || library.all(Trait.Sign.class).stream().anyMatch(sign -> index.mentions(target, sign.text()))) {
            return Optional.empty();
        }
        return Optional.of(new SourceVariant.Unknown(
                target.isAndroid() ? Setting.LIKELY_WEB_CLIENT : Setting.LIKELY_IOS_CLIENT,
                library.title() + " is installed, but no code was found that uses it.",
                index.tree().at(target.app().folder().resolve("package.json"), 1)));
    }

    private static boolean isOnlySetUpInCode(Library library) {
        return library.framework() == Framework.REACT_NATIVE
                || (library.framework() == Framework.CAPACITOR
                        && library.all(Trait.OnAndroid.class).stream()
                                .allMatch(order -> order.webClient().equals(List.of(IdSource.CODE))));
    }

    /** A plugin that is never called does not take the sign-in out of the web view. */
    Optional<SourceVariant.Unknown> ifOnlyInWebView(List<SignInCalls.Found> made) {
        if (target.app().framework() != Framework.CAPACITOR || !made.isEmpty()) {
            return Optional.empty();
        }
        return index.placeOf(target, "GoogleAuthProvider")
                .filter(at -> index.mentions(target, "signInWithRedirect") || index.mentions(target, "signInWithPopup"))
                .map(at -> new SourceVariant.Unknown(
                        Setting.LIBRARY_USE,
                        "The code at " + at + " signs in with Firebase's web library, and calls no native plugin."
                                + " Google refuses a sign-in inside a web view.",
                        at));
    }
}
