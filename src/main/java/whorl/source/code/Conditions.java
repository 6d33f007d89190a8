package whorl.source.code;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import whorl.model.internal.NameWords;
import whorl.source.script.Token;
import whorl.source.script.Value;
import whorl.source.script.Values;

/** Decides whether a variant reaches a place in the code, from the conditions around it. */
record Conditions(Function<List<Token>, Value> evaluator, boolean development) {
    /** From the best to the worst. */
    enum Reach {
        YES,
        /** In one of several branches of a condition that seems not to be about platforms or environments. */
        BRANCH,
        MAYBE,
        NO
    }

    /** A condition that cannot be decided matters only if it may tell platforms or environments apart. */
    private static final Set<String> TELLS_APART = Set.of(
            "ios android web platform os native debug dev development release flavor flavour prod production stage staging env environment dotenv variant mode browser desktop hybrid expo"
                    .split(" "));

    private static final Set<String> BOUNDARIES = Set.of(";", ",", "=", "=>", "return");
    /** These start a statement even after a type that ends in a question mark. */
    private static final Set<String> DECLARES =
            Set.of("var", "let", "val", "func", "fun", "private", "override", "static");

    private static final int LONGEST_STATEMENT = 200;

    Reach of(Site site) {
        Reach reach = Reach.YES;
        for (Site each = site; each != null; each = each.outer()) {
            reach = worse(
                    reach,
                    worse(worse(branches(each), ternaries(each)), worse(earlyReturns(each), compilerConditions(each))));
        }
        return reach;
    }

    private static Reach worse(Reach one, Reach other) {
        return one.compareTo(other) >= 0 ? one : other;
    }

    /** Walks back along an if-else chain. */
    private Reach branches(Site site) {
        int at = site.at(0).is("{") ? 0 : statementStart(site);
        if (site.at(at - 2).is("switch")
                || site.at(at - 2).is("when")
                || site.at(at - 1).is("when")) {
            return site.at(at - 1).is("when") || tellsApart(site.at(at - 1).inner()) ? Reach.MAYBE : Reach.BRANCH;
        }
        Reach reach = Reach.YES;
        if (isIf(site, at - 2)) {
            reach = test(site.at(at - 1).inner(), true);
            reach = reach == Reach.BRANCH && !site.at(1).is("else") ? Reach.YES : reach;
            at -= 2;
        }
        for (int links = 0; links < 16 && site.at(at - 1).is("else"); links++) {
            if (!site.at(at - 2).is("{") || !isIf(site, at - 4)) {
                return worse(reach, Reach.MAYBE);
            }
            reach = worse(reach, test(site.at(at - 3).inner(), false));
            at -= 4;
        }
        return reach;
    }

    private static boolean isIf(Site site, int offset) {
        return site.at(offset).is("if") && site.at(offset + 1).is("(");
    }

    private static int statementStart(Site site) {
        int at = 0;
        while (at > -LONGEST_STATEMENT
                && !isIf(site, at - 2)
                && !site.at(at - 1).is("else")
                && !site.at(at - 1).is(";")
                && !site.at(at - 1).is(",")
                && !startsStatement(site, at)) {
            at--;
        }
        return at;
    }

    private static boolean startsStatement(Site site, int offset) {
        return site.index() + offset == 0
                || (site.at(offset).startsLine()
                        && site.at(offset).kind() != Token.Kind.SYMBOL
                        && (site.at(offset - 1).kind() != Token.Kind.SYMBOL
                                || DECLARES.contains(site.at(offset).text())));
    }

    private Reach ternaries(Site site) {
        int start = 0;
        while (start > -LONGEST_STATEMENT
                && !BOUNDARIES.contains(site.at(start - 1).text())
                && !startsStatement(site, start)) {
            start--;
        }
        Reach reach = Reach.YES;
        List<Token> open = null;
        for (int at = start; at < 0; at++) {
            if (site.at(at).is("?")) {
                reach = open == null ? reach : worse(reach, Reach.MAYBE);
                open = site.tokens().subList(site.index() + start, site.index() + at);
            } else if (site.at(at).is(":")) {
                reach = open == null ? reach : worse(reach, test(open, false));
                open = null;
                start = at + 1;
            }
        }
        return open == null || !colonFollows(site) ? reach : worse(reach, test(open, true));
    }

    /** Without one, the question mark belongs to a type that may be null. */
    private static boolean colonFollows(Site site) {
        for (int at = 1;
                at < LONGEST_STATEMENT && !BOUNDARIES.contains(site.at(at).text()) && !startsStatement(site, at);
                at++) {
            if (site.at(at).is(":")) {
                return true;
            }
        }
        return false;
    }

    /** After {@code if (condition) return}, the rest of the block runs only where the condition fails. */
    private Reach earlyReturns(Site site) {
        Reach reach = Reach.YES;
        for (int at = -Math.min(site.index(), LONGEST_STATEMENT); at < -3; at++) {
            Token body = site.at(at + 2);
            boolean returns = body.is("{")
                    ? body.inner().stream().anyMatch(token -> token.is("return"))
                            && !site.at(at + 3).is("else")
                    : body.is("return") && body.line() < site.at(0).line();
            if (isIf(site, at) && returns && tellsApart(site.at(at + 1).inner())) {
                // A guard that cannot be decided is usually about something else, such as a missing value.
                reach = worse(reach, test(site.at(at + 1).inner(), false) == Reach.NO ? Reach.NO : Reach.YES);
            }
        }
        return reach;
    }

    /** Swift's and Objective-C's {@code #if}. */
    private Reach compilerConditions(Site site) {
        Reach reach = Reach.YES;
        int closed = 0;
        boolean otherwise = false;
        for (int at = -1; at >= -site.index(); at--) {
            String word = site.at(at).is("#") ? site.at(at + 1).text() : "";
            if (word.equals("endif")) {
                closed++;
            } else if (word.startsWith("if") && closed > 0) {
                closed--;
            } else if (closed == 0 && word.startsWith("if")) {
                reach = worse(reach, compiled(site.moved(at + 2), otherwise == word.equals("ifndef")));
                otherwise = false;
            } else if (closed == 0 && word.startsWith("el")) {
                otherwise = true;
                reach = word.equals("else") ? reach : worse(reach, Reach.MAYBE);
            }
        }
        return reach;
    }

    private Reach compiled(Site condition, boolean wanted) {
        boolean holds;
        if (condition.at(0).is("DEBUG") && condition.at(1).startsLine()) {
            holds = development;
        } else if ((condition.at(0).is("os") || condition.at(0).is("canImport"))
                && condition.at(2).startsLine()) {
            String name = Token.at(condition.at(1).inner(), 0).text();
            holds = condition.at(0).is("os") ? name.equals("iOS") : !name.equals("AppKit");
        } else {
            return Reach.MAYBE;
        }
        return holds == wanted ? Reach.YES : Reach.NO;
    }

    private Reach test(List<Token> condition, boolean wanted) {
        if (!tellsApart(condition)) {
            return Reach.BRANCH;
        }
        return Values.truth(evaluator.apply(condition))
                .map(holds -> holds == wanted ? Reach.YES : Reach.NO)
                .orElse(Reach.MAYBE);
    }

    private static boolean tellsApart(List<Token> tokens) {
        return tokens.stream()
                .anyMatch(token ->
                        !Collections.disjoint(NameWords.of(token.text()), TELLS_APART) || tellsApart(token.inner()));
    }
}
