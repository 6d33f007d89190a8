package whorl.importer;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import whorl.model.Role;

/** The words by which people name a key's role, in a header, a cell or a label. */
final class RoleWords {
    private static final Pattern WORD = Pattern.compile(
            "(internal(?:app)?sharing)|(upload)|((?:google)?play(?:store|console)?(?:app)?(?:signing)?|appsigning)"
                    + "|(debug)|(release|prod(?:uction)?)");
    private static final List<Role> ROLES =
            List.of(Role.INTERNAL_SHARING, Role.UPLOAD, Role.PLAY, Role.DEBUG, Role.RELEASE);
    private static final Pattern FILLER = Pattern.compile(
            "keystore|keys?|certificate|cert|signing|fingerprints?|sha(256|1)?|hash|digest|android|client|oauth|id|builds?");

    private RoleWords() {}

    /** The role, if the text says nothing else. In "Play upload key" it is the upload key. */
    static Optional<Role> in(String text) {
        String plain = Column.plain(text);
        if (!FILLER.matcher(without(plain)).replaceAll("").isEmpty()) {
            return Optional.empty();
        }
        List<MatchResult> words = WORD.matcher(plain).results().toList();
        return IntStream.range(0, ROLES.size())
                .filter(i -> words.stream().anyMatch(word -> word.group(i + 1) != null))
                .mapToObj(ROLES::get)
                .findFirst();
    }

    static String without(String plain) {
        return WORD.matcher(plain).replaceAll("");
    }
}
