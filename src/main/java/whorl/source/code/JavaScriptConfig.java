package whorl.source.code;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.model.Location;
import whorl.source.files.ProjectTree;
import whorl.source.files.internal.Json5;
import whorl.source.internal.env.ConfigVariables;
import whorl.source.script.Closure;
import whorl.source.script.Host;
import whorl.source.script.Interpreter;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.ScriptScope;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** Reads what a config file such as app.config.js or capacitor.config.ts exports, or a JSON file with its lines. */
public record JavaScriptConfig(ProjectTree tree, Path file, BiFunction<String, Location, Value> variables)
        implements Host {
    /** A file that exports a function is given {@code base} as its {@code config}. */
    public static Value read(ProjectTree tree, Path file, BiFunction<String, Location, Value> variables, Value base) {
        if (ProjectTree.name(file).endsWith(".json")) {
            return tree.parse(file, text -> Json5.parse(text, tree.shown(file)));
        }
        JavaScriptConfig host = new JavaScriptConfig(tree, file, variables);
        Interpreter interpreter = new Interpreter(host);
        ScriptScope scope = new ScriptScope(tree.shown(file), Language.JAVASCRIPT, null);
        List<Token> tokens = tree.parse(file, text -> Lexer.strict(text, Language.JAVASCRIPT));
        if (variables instanceof ConfigVariables process && names(tokens, "dotenv/config")) {
            process.load(Value.NULL, loaded -> loaded, tree.find(file, "dotenv/config"));
        }
        interpreter.run(tokens, scope);
        Value exported = scope.exported().orElse(Value.Unknown.code(tree.at(file, 1)));
        Table context = new Table();
        context.put("config", base);
        return exported instanceof Closure function ? interpreter.invoke(function, null, List.of(context)) : exported;
    }

    @Override
    public @Nullable Value path(List<String> names, Location at) {
        if (names.size() == 3 && names.subList(0, 2).equals(List.of("process", "env"))) {
            return variables.apply(names.get(2), at);
        }
        if (names.size() > 1) {
            return null;
        }
        Matcher imported = Pattern.compile(
                        "import\\s++" + Pattern.quote(names.get(0)) + "\\s++from\\s*+['\"]([^'\"]++)")
                .matcher(tree.textOrEmpty(file));
        return imported.find() ? json(imported.group(1)) : null;
    }

    @Override
    public @Nullable Value call(List<String> path, Supplier<Value> target, Invocation call) {
        if (call.name().equals("config")
                && variables instanceof ConfigVariables process
                && names(tree.parse(file, text -> Lexer.strict(text, Language.JAVASCRIPT)), "dotenv")) {
            process.load(call.argument(0), loaded -> call.write(loaded).over(Value.NULL), call.location());
            return call.unknown();
        }
        return call.name().equals("require")
                ? call.argument(0).asText().map(this::json).orElse(null)
                : null;
    }

    private @Nullable Value json(String module) {
        return ProjectTree.resolve(ProjectTree.parent(file), module)
                .filter(found -> module.endsWith(".json") && tree.has(found))
                .map(found -> read(tree, found, variables, Value.NULL))
                .orElse(null);
    }

    private static boolean names(List<Token> tokens, String module) {
        return tokens.stream()
                .anyMatch(token -> token.kind() == Token.Kind.STRING
                        ? Site.text(token).equals(module)
                        : names(token.inner(), module));
    }
}
