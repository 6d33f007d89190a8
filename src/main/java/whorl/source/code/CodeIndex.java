package whorl.source.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import whorl.io.FileAccess;
import whorl.model.InputException;
import whorl.model.Location;
import whorl.model.Texts;
import whorl.source.files.ProjectTree;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.Token;

/** Tells which source files hold a word, without keeping their text: each has a Bloom filter of its words. */
public final class CodeIndex {
    static final int LARGEST_FILE = 1 << 20;
    private static final int KEPT_FILES = 256;

    private record Words(Path file, BitSet bits) {}

    private final ProjectTree tree;
    private final List<Words> files;
    private final Set<String> unread = new ConcurrentSkipListSet<>();
    private final Map<String, List<Path>> byWord = new HashMap<>();
    private final Map<Path, List<Token>> tokens = new LinkedHashMap<>(16, 0.75f, true);

    public CodeIndex(ProjectTree tree) {
        this.tree = tree;
        files = tree.under(tree.root()).stream()
                .filter(file -> isSource(ProjectTree.name(file))
                        && !tree.root().relativize(file).startsWith(".github"))
                .toList()
                .parallelStream()
                .map(file -> new Words(file, filter(bytes(file))))
                .toList();
    }

    private static boolean isSource(String name) {
        return Language.of(name).isPresent() && !name.endsWith(".min.js") && !name.endsWith(".d.ts");
    }

    /** As UTF-8, however the file was saved. The tree holds no link that leads outside it. */
    private byte[] bytes(Path file) {
        try {
            byte[] content = FileAccess.read(file, LARGEST_FILE);
            boolean wide =
                    content.length > 3 && (content[0] == 0 || content[1] == 0 || content[2] == 0 || content[3] == 0);
            return wide ? tree.textOrEmpty(file).getBytes(UTF_8) : content;
        } catch (InputException e) {
            unread.add(tree.shown(file));
            return new byte[0];
        }
    }

    private static BitSet filter(byte[] content) {
        BitSet bits = new BitSet(1 + content.length);
        int hash = 0;
        for (int i = 0; i <= content.length; i++) {
            int c = i < content.length ? content[i] : ' ';
            if (isInWord(c)) {
                hash = hash * 31 + c;
            } else if (hash != 0) {
                bits.set(bit(hash, 0, bits));
                bits.set(bit(hash, 1, bits));
                hash = 0;
            }
        }
        return bits;
    }

    private static boolean isInWord(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }

    private static int bit(int hash, int probe, BitSet bits) {
        return (int) (((hash * (probe == 0 ? 0x9E3779B97F4A7C15L : 0xC2B2AE3D27D4EB4FL)) >>> 33) % bits.size());
    }

    private static boolean mayHold(BitSet bits, int hash, int probe) {
        return bits.get(bit(hash, probe, bits));
    }

    /** The files that have this word anywhere, also in a comment. */
    public List<Path> filesWith(String word) {
        int hash = word.hashCode();
        return byWord.computeIfAbsent(
                word,
                key -> files.stream()
                        .filter(each -> mayHold(each.bits(), hash, 0) && mayHold(each.bits(), hash, 1))
                        .map(Words::file)
                        .filter(file -> new String(bytes(file), ISO_8859_1).contains(word))
                        .toList());
    }

    boolean anyFile(Predicate<Path> test) {
        return files.stream().map(Words::file).anyMatch(test);
    }

    public List<Token> tokens(Path file) {
        List<Token> found = tokens.get(file);
        if (found == null) {
            try {
                found = Lexer.lenient(tree.text(file), language(file));
            } catch (InputException e) {
                unread.add(tree.shown(file));
                found = List.of();
            }
            tokens.put(file, found);
            if (tokens.size() > KEPT_FILES) {
                tokens.remove(tokens.keySet().iterator().next());
            }
        }
        return found;
    }

    /** The files of a variant's own code that may have a word. */
    Stream<Path> filesWith(String word, Target target) {
        return filesWith(word).stream().filter(file -> target.owns(file, tree));
    }

    /** Each use of a word in a variant's own code. */
    Stream<Site> sites(Target target, String word) {
        return filesWith(word, target).flatMap(file -> sites(file, word).stream());
    }

    /** Each use of a word in a file's code. */
    List<Site> sites(Path file, String word) {
        return Site.all(file, tokens(file), token -> token.isName() && token.is(word));
    }

    public static Language language(Path file) {
        return Language.of(ProjectTree.name(file)).orElse(Language.JAVASCRIPT);
    }

    public ProjectTree tree() {
        return tree;
    }

    public List<String> notes() {
        return unread.isEmpty()
                ? List.of()
                : List.of(
                        "Not searched for client IDs, being unreadable, nested too deeply or larger than the limit of "
                                + FileAccess.size(LARGEST_FILE) + ": " + Texts.list(unread) + ".");
    }

    /** Whether the variant's code has this name. */
    public boolean mentions(Target target, String word) {
        return sites(target, word).findAny().isPresent();
    }

    /** Where the variant's code first uses this name, other than in an import. */
    public Optional<Location> placeOf(Target target, String word) {
        return sites(target, word)
                .filter(site -> !site.isInImport())
                .findFirst()
                .map(site -> tree.at(site.file(), site.at(0).line()));
    }
}
