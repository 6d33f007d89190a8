package whorl.io.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import whorl.model.Channel;
import whorl.model.Location;
import whorl.model.Texts;

/**
 * A project's whorl.toml. Its paths count from the file.
 *
 * @param file as it opens from where the person is
 * @param registry the export that stands in for the stored registry; always inside the repository
 * @param sites the folder that holds each host's files
 */
public record ProjectSettings(
        Path file,
        @Nullable Path registry,
        boolean requireProof,
        boolean strict,
        boolean online,
        List<Variant> variants,
        Map<String, Path> sites) {
    public static final String NAME = "whorl.toml";

    /** One [variants.NAME] table, or all that fit a variant laid over each other. Null and empty are not set. */
    public record Variant(
            String pattern,
            Location at,
            @Nullable Boolean skip,
            @Nullable Channel channel,
            @Nullable Written key,
            List<Path> env,
            @Nullable Written appId) {
        /** A pattern has * and ?, and may start with the module's name and a colon. Letter case counts, as in Gradle and Xcode. */
        public boolean fits(String module, String name) {
            StringBuilder regex = new StringBuilder();
            pattern.replaceAll("\\*+", "*")
                    .chars()
                    .forEach(c -> regex.append(
                            switch (c) {
                                case '*' -> ".*";
                                case '?' -> ".";
                                default -> Pattern.quote(Character.toString(c));
                            }));
            Pattern compiled = Pattern.compile(regex.toString());
            // A pattern that starts with a star is meant for every platform, and Gradle's plain debug has no capital.
            return compiled.matcher(name).matches()
                    || (pattern.startsWith("*")
                            && compiled.matcher(Texts.capital(name)).matches())
                    || (pattern.contains(":")
                            && namesOf(module)
                                    .anyMatch(app ->
                                            compiled.matcher(app + ":" + name).matches()));
        }

        /** Each end of its path, and for Xcode the target's name. */
        private static Stream<String> namesOf(String module) {
            List<String> parts = List.of(module.split("[/\\\\]", -1));
            return Stream.concat(
                    IntStream.range(0, parts.size()).mapToObj(i -> String.join("/", parts.subList(i, parts.size()))),
                    Stream.of(module.substring(module.lastIndexOf(':') + 1)));
        }

        Variant under(Variant later) {
            return new Variant(
                    later.pattern,
                    later.at,
                    later.skip == null ? skip : later.skip,
                    later.channel == null ? channel : later.channel,
                    later.key == null ? key : later.key,
                    later.env.isEmpty() ? env : later.env,
                    later.appId == null ? appId : later.appId);
        }
    }

    /** A text with its line. */
    public record Written(String text, Location at) {}

    /** The nearest one from a file or folder up to its repository's root. */
    public static Optional<ProjectSettings> find(Path start) {
        Path shown = Files.isDirectory(start) ? start : start.resolveSibling("");
        for (Path folder = shown.toAbsolutePath().normalize();
                folder != null;
                folder = folder.getParent(), shown = shown.resolve("..")) {
            if (Files.isRegularFile(folder.resolve(NAME))) {
                return Optional.of(new SettingsReader(shown.resolve(NAME).normalize()).read());
            }
            Path above = folder.getParent();
            if (Files.exists(folder.resolve(".git")) || above == null || isOpenToAll(above)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Anyone can put a file into a folder such as /tmp. */
    private static boolean isOpenToAll(Path folder) {
        try {
            return Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_WRITE)
                    && !Files.exists(folder.resolve(".git"));
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    public Path folder() {
        return file.resolveSibling("");
    }

    /** Later tables win. */
    public Optional<Variant> of(String module, String name) {
        return variants.stream().filter(each -> each.fits(module, name)).reduce(Variant::under);
    }
}
