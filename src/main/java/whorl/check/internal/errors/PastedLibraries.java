package whorl.check.internal.errors;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import whorl.libraries.internal.IdSource;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.libraries.internal.Message;
import whorl.libraries.internal.Purpose;
import whorl.libraries.internal.Trait;
import whorl.model.Framework;

/** The libraries that may have printed a text, so that a fix names only what they read. */
record PastedLibraries(List<Library> libraries) {
    /** Of the outermost framework that shows, the libraries with the most signs. */
    static PastedLibraries in(String pasted) {
        String text = ErrorRecognizer.normalize(pasted);
        List<Library> best = new ArrayList<>();
        long most = 1;
        for (Library library : Libraries.ALL) {
            if (!best.isEmpty() && best.get(0).framework() != library.framework()) {
                continue;
            }
            long signs = signs(library, text);
            if (signs > most) {
                best.clear();
                most = signs;
            }
            if (signs == most) {
                best.add(library);
            }
        }
        return new PastedLibraries(List.copyOf(best));
    }

    private static long signs(Library library, String text) {
        return Stream.concat(
                        library.all(Trait.LogMarks.class).stream().flatMap(marks -> marks.texts().stream()),
                        library.all(Message.class).stream().flatMap(message -> message.phrases().stream()))
                .filter(phrase -> ErrorPhrases.isIn(text, phrase))
                .count();
    }

    /** How to pass an ID, as words that follow "Pass it". Where the libraries differ, each is named. */
    Optional<String> advice(Purpose purpose) {
        Map<String, String> titles = new LinkedHashMap<>();
        for (Library library : libraries) {
            library.all(Trait.Advice.class).stream()
                    .filter(advice -> advice.purpose() == purpose)
                    .forEach(advice -> titles.putIfAbsent(advice.text(), library.title()));
        }
        if (titles.size() <= 1) {
            return titles.keySet().stream().findFirst();
        }
        return Optional.of(titles.entrySet().stream()
                .map(each -> each.getKey() + " (" + each.getValue() + ")")
                .collect(Collectors.joining("; or ")));
    }

    /** Whether GoogleService-Info.plist can matter: it can where no library shows. */
    boolean mayReadFirebasePlist() {
        return libraries.isEmpty()
                || libraries.stream()
                        .flatMap(library -> library.all(Trait.OnIos.class).stream())
                        .anyMatch(ios -> ios.client().equals(IdSource.FIREBASE_PLIST));
    }

    /** The same for default_web_client_id. Native code can pass that resource to any library. */
    boolean mayReadDefaultResource() {
        return libraries.isEmpty()
                || libraries.stream()
                        .anyMatch(library -> library.framework() == Framework.NATIVE
                                || library.all(Trait.OnAndroid.class).stream()
                                        .anyMatch(android -> android.webClient().contains(IdSource.DEFAULT_RESOURCE)));
    }
}
