package whorl.source.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import whorl.source.script.Invocation;
import whorl.source.script.Language;
import whorl.source.script.Token;
import whorl.source.script.Value;

/** What the app's own calls pass for a function's parameter. There may be calls that it does not see. */
record Callers(CodeIndex index, Target target, Constants constants) {
    private static final int MOST_CALLS = 20;

    List<Value> passedFor(String name, Site brackets) {
        List<Token> list = brackets.at(0).inner();
        Site own = brackets.within(token -> token.isName() && token.is(name)).get(0);
        // Braces in the list hold Dart's named parameters, or take JavaScript's object apart.
        Site item = own.outer() != null && own.outer().at(0).is("{") ? own.outer() : own;
        boolean inObject = !item.at(0).isName() && CodeIndex.language(own.file()) == Language.JAVASCRIPT;
        int position = (int)
                list.stream().limit(item.index()).filter(token -> token.is(",")).count();
        String label =
                CodeIndex.language(own.file()) == Language.SWIFT && own.at(-1).isName()
                        ? own.at(-1).text()
                        : name;
        List<Value> values = new ArrayList<>();
        for (Site call : calls(brackets)) {
            Invocation arguments = constants.arguments(call);
            values.add(inObject ? arguments.argument(position).member(name) : arguments.argument(position, label));
        }
        if (values.isEmpty() || values.remove(Value.NULL)) {
            values.add(defaultOf(own));
        }
        return values;
    }

    private Value defaultOf(Site parameter) {
        for (int ahead = 1; ahead < 6 && !parameter.at(ahead).is(","); ahead++) {
            if (parameter.at(ahead).is("=")) {
                return constants.evaluate(
                        new Site(parameter.file(), parameter.tokens(), parameter.index() + ahead + 1, null));
            }
        }
        return Value.NULL;
    }

    private List<Site> calls(Site brackets) {
        String function = nameOf(brackets);
        return function.isEmpty()
                ? List.of()
                : index.sites(target, function)
                        .filter(site -> site.at(1).is("(")
                                && !(site.file().equals(brackets.file())
                                        && site.at(1).equals(brackets.at(0)))
                                && !site.at(2).is("=>")
                                && !Set.of("fun", "func", "function", "class")
                                        .contains(site.at(-1).text()))
                        .filter(site -> constants.reach(site) != Conditions.Reach.NO)
                        .limit(MOST_CALLS)
                        .toList();
    }

    private static String nameOf(Site brackets) {
        int back = brackets.at(-1).is("async") || brackets.at(-1).is("function") ? -2 : -1;
        Token name = brackets.at(brackets.at(back).is("=") ? back - 1 : back);
        if (name.is("constructor") || name.is("init")) {
            return Optional.ofNullable(brackets.outer())
                    .flatMap(Scopes::typeName)
                    .orElse(brackets.at(-2).text());
        }
        return name.isName() ? name.text() : "";
    }
}
