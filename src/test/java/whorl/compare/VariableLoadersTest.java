package whorl.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import whorl.io.Json;
import whorl.model.Location;
import whorl.model.Platform;
import whorl.source.code.CodeIndex;
import whorl.source.expo.ExpoReader;
import whorl.source.files.EnvFiles;
import whorl.source.files.ProjectTree;
import whorl.source.internal.env.BuildProcess;
import whorl.source.internal.env.ReactNativeConfig;
import whorl.source.script.Value;

/** Every variable that Whorl calls proved has to equal the real loader's. {@code -Dcompare.count} sets the number of inputs. */
class VariableLoadersTest {
    private static final Path TOOLS = Path.of("target/loaders").toAbsolutePath();
    private static final Path SCRIPTS = Path.of("src/test/resources/compare").toAbsolutePath();
    private static final int COUNT = Integer.getInteger("compare.count", 100);
    private static final Location START = new Location("test", 1);

    @TempDir
    Path root;

    @BeforeEach
    void needsTheLoaders() {
        assumeTrue(
                Files.isDirectory(TOOLS.resolve("node_modules")),
                "The real loaders are absent; .ci/loaders installs them");
    }

    @Test
    void agreesWithDotenv() throws Exception {
        write(files -> Map.of(".env", files.env()));
        node("dotenv");
        compare("dotenv", env -> env.file(".env", START)::value);
    }

    @Test
    void agreesWithExpoEnv() throws Exception {
        write(VariableFiles::envFiles);
        node("expo");
        compare("@expo/env", env -> name -> new BuildProcess(env, Platform.ANDROID, false).expo(name, START));
    }

    @Test
    void agreesWithEasJson() throws Exception {
        write(files -> Map.of("eas.json", files.easJson()));
        node("eas");
        compare("@expo/eas-json", env -> new BuildProcess(env, Platform.ANDROID, false)::own);
    }

    @Test
    void agreesWithExpoConfig() throws Exception {
        write(VariableFiles::expoApp);
        node("config");
        compare(
                "@expo/config",
                env -> new ExpoReader(new CodeIndex(env.tree()), env.folder())
                        .config(Platform.ANDROID)
                        .member("extra")::member);
    }

    @Test
    void agreesWithReactNativeConfig() throws Exception {
        Path gradle = TOOLS.resolve("gradle/bin/gradle");
        assumeTrue(Files.exists(gradle), "Gradle is absent; .ci/loaders installs it where there is micromamba");
        write(files -> Map.of(".env", files.env()));
        Path project = Files.createDirectory(root.resolve("android"));
        Files.writeString(project.resolve("settings.gradle"), "");
        Files.copy(SCRIPTS.resolve("dotenv-batch.gradle"), project.resolve("build.gradle"));
        run(
                gradle.toString(),
                "--offline",
                "--no-daemon",
                "--quiet",
                "-Dfile.encoding=UTF-8",
                "-g",
                TOOLS.resolve("gradle-home").toString(),
                "-p",
                project.toString(),
                "-Pcount=" + COUNT,
                "-PdotenvScript=" + TOOLS.resolve("node_modules/react-native-config/android/dotenv.gradle"),
                "help");
        compare(
                "dotenv.gradle",
                env -> new ReactNativeConfig(env, Platform.ANDROID, "release", false).variables(Value.NULL, START)
                        ::member);
    }

    private void write(Function<VariableFiles, Map<String, String>> maker) throws IOException {
        VariableFiles files = new VariableFiles(new Random(Long.getLong("compare.seed", 1)));
        for (int i = 0; i < COUNT; i++) {
            Path folder = Files.createDirectory(root.resolve(String.valueOf(i)));
            for (Map.Entry<String, String> file : maker.apply(files).entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue(), UTF_8);
            }
        }
    }

    private void node(String tool) throws Exception {
        run("node", SCRIPTS.resolve("loaders.cjs").toString(), tool, root.toString(), String.valueOf(COUNT));
    }

    private void run(String... command) throws Exception {
        Path log = root.resolve("log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("NODE_PATH", TOOLS.resolve("node_modules").toString());
        builder.environment().remove("ENVFILE");
        assertThat(builder.start().waitFor()).as(Files.readString(log)).isZero();
    }

    /** The share is of the values that the real loader sets. A name that it leaves unset must not be proved to be set. */
    private void compare(String tool, Function<EnvFiles, Function<String, Value>> reader) throws IOException {
        JsonArray results = JsonParser.parseString(Files.readString(root.resolve("results.json")))
                .getAsJsonArray();
        List<String> disagreements = new ArrayList<>();
        int set = 0;
        int proved = 0;
        int refused = 0;
        for (int i = 0; i < COUNT; i++) {
            ProjectTree tree = ProjectTree.of(root.resolve(String.valueOf(i)));
            Function<String, Value> ours = reader.apply(new EnvFiles(tree, tree.root()));
            if (results.get(i).isJsonNull()) {
                // The build stops, so there is no value to compare.
                refused++;
                continue;
            }
            for (String name : VariableFiles.NAMES) {
                JsonElement theirs = results.get(i).getAsJsonObject().get(name);
                Optional<String> expected = Optional.ofNullable(theirs).map(JsonElement::getAsString);
                Value value = ours.apply(name);
                set += expected.isPresent() ? 1 : 0;
                proved += value.asText().isPresent() ? 1 : 0;
                if (value.doubt().isEmpty() && !value.asText().equals(expected)) {
                    disagreements.add(name + ": " + theirs + " but " + value.asText() + " from "
                            + Json.compact(tree.under(tree.root()).stream()
                                    .collect(Collectors.toMap(ProjectTree::name, tree::text))));
                }
            }
        }
        System.out.printf(
                "%s: %d inputs, %d refused, %d of %d values proved, %d disagreements%n",
                tool, COUNT, refused, proved, set, disagreements.size());
        assertThat(disagreements.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(8))
                .isEmpty();
        assertThat(refused).as(Files.readString(root.resolve("log"))).isLessThan(COUNT / 3);
        assertThat(proved).isGreaterThan(set / 2);
    }
}
