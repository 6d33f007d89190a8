package whorl.source.gradle;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import whorl.source.code.CodeIndex;
import whorl.source.files.ProjectTree;
import whorl.source.script.Token;

/** What a settings script says of where modules and plugins lie. */
record SettingsScript(Map<String, Path> moved, List<Path> pluginBuilds) {
    private static final Pattern MOVED = Pattern.compile(
            "\\bproject\\(\"([\\w:.-]++)\"\\)\\.projectDir=\\s?(?:new )?(?:file|File)\\((?:(?:rootDir|settingsDir|rootProject\\.projectDir),)?\"(?:\\$/)?([^\"$]++)\"\\)");
    private static final Pattern INCLUDED = Pattern.compile("\\bincludeBuild\\(?\"([^\"$]++)\"");

    static SettingsScript of(CodeIndex index, Path folder) {
        List<Token> tokens = index.tree()
                .first(folder, "settings.gradle", "settings.gradle.kts")
                .map(index::tokens)
                .orElse(List.of());
        Map<String, Path> moved = new HashMap<>();
        MOVED.matcher(ScriptText.of(tokens))
                .results()
                .forEach(found ->
                        ProjectTree.resolve(folder, found.group(2)).ifPresent(path -> moved.put(found.group(1), path)));
        List<Path> builds = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).is("pluginManagement"))
                .mapToObj(i -> ScriptText.of(Token.at(tokens, i + 1).inner()))
                .flatMap(text -> INCLUDED.matcher(text).results())
                .flatMap(found -> ProjectTree.resolve(folder, found.group(1)).stream())
                .toList();
        return new SettingsScript(moved, builds);
    }
}
