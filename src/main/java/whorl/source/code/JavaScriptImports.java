package whorl.source.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import whorl.source.files.ProjectTree;
import whorl.source.script.Table;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Follows a name that a JavaScript file imports to the value that the other file exports. */
record JavaScriptImports(Constants constants, CodeIndex index, Target target) {
    Value valueOf(String name, Path file, Value.Unknown unknown) {
        String module = importOf(name, file).orElse(null);
        if (module == null) {
            return unknown;
        }
        Site mention = index.sites(file, name).get(0);
        boolean whole = mention.at(-2).is("*");
        String exported = mention.at(-1).is("as") ? mention.at(-2).text() : name;
        Modules modules = new Modules(index.tree(), target);
        Optional<Path> found = modules.find(module, file);
        Value value = found.or(() -> modules.guess(module))
                .filter(each -> !whole)
                .map(other -> exported(mention.at(-1).is("import") ? "default" : exported, other, unknown))
                .orElseGet(() -> whole
                        ? found.or(() -> modules.guess(module))
                                .map(this::exports)
                                .orElse(unknown)
                        : unknown);
        return found.isPresent()
                ? value
                : Values.likely(
                        value, new Value.Unknown("which file the alias " + module + " names", unknown.location()));
    }

    /** For {@code import * as name}: the constants that may be about sign-in. */
    private Value exports(Path file) {
        Table table = new Table();
        Value.Unknown unknown = Value.Unknown.code(index.tree().at(file, 1));
        table.open(unknown);
        Site.all(
                        file,
                        index.tokens(file),
                        token -> token.isName() && token.text().matches("(?i).*(client|google|config).*"))
                .stream()
                .filter(site -> site.outer() == null && site.at(-2).is("export"))
                .forEach(site -> table.put(site.at(0).text(), constants.valueOf(List.of(site), unknown)));
        return table;
    }

    private Value exported(String name, Path file, Value.Unknown unknown) {
        return constants.follow(file + " exports " + name, unknown, () -> {
            if (ProjectTree.name(file).endsWith(".json")) {
                return name.equals("default")
                        ? constants.evaluate(file, index.tokens(file), 0)
                        : constants.evaluate(file, index.tokens(file), 0).member(name);
            }
            Site top = constants.topOf(file);
            List<Value> values = new ArrayList<>();
            for (Site site = top.moved(1); site.index() < site.tokens().size(); site = site.moved(1)) {
                if (site.at(0).is("export") && site.at(1).is("default") && name.equals("default")) {
                    values.add(constants.evaluate(site.moved(2)));
                } else if (site.at(0).is("exports") && site.at(1).is("=")) {
                    values.add(
                            name.equals("default")
                                    ? constants.evaluate(site.moved(2))
                                    : constants.evaluate(site.moved(2)).member(name));
                } else if (site.at(0).is("export")
                        && site.at(1).is("*")
                        && site.at(2).is("from")
                        && Scopes.find(name, top, false).isEmpty()) {
                    new Modules(index.tree(), target)
                            .find(Site.text(site.at(3)), file)
                            .map(other -> exported(name, other, unknown))
                            .filter(value -> !value.equals(unknown))
                            .ifPresent(values::add);
                }
            }
            return values.isEmpty() ? constants.variable(name, top, false, unknown) : Values.either(values, unknown);
        });
    }

    /** The module that a JavaScript file imports a name from. */
    Optional<String> importOf(String name, Path file) {
        List<Token> tokens = index.tokens(file);
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).is("from")
                    && Token.at(tokens, i + 1).kind() == Token.Kind.STRING
                    && (Token.at(tokens, i - 1).is(name)
                            || Token.at(tokens, i - 3).is(name)
                            || Token.at(tokens, i - 1).inner().stream().anyMatch(part -> part.is(name)))) {
                return Optional.of(Site.text(tokens.get(i + 1)));
            }
        }
        return Optional.empty();
    }
}
