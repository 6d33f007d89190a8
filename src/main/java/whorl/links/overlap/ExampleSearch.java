package whorl.links.overlap;

import static whorl.links.overlap.Language.Constant.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import whorl.links.effort.Effort;
import whorl.model.InputException;
import whorl.model.Texts;

/** Finds a shortest text of a language, breadth first and with letters before signs. */
final class ExampleSearch {
    static final int STATE_LIMIT = 20_000;
    private static final String READABLE = "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ/-_.~";
    private static final Comparator<String> READABLE_FIRST =
            Comparator.comparingInt(ExampleSearch::rank).thenComparing(Comparator.naturalOrder());

    private record Visit(
            Language state, String token, @Nullable Visit from) {
        String text() {
            Deque<String> tokens = new ArrayDeque<>();
            for (Visit at = this; at != null; at = at.from) {
                tokens.push(at.token);
            }
            return String.join("", tokens);
        }
    }

    private ExampleSearch() {}

    static boolean isEmpty(Language language) {
        return find(language, text -> true).isEmpty();
    }

    /**
     * A text of the language that none of the others has. It takes in only those others that stand in the way, one at a
     * time, since the product of hundreds of patterns has too many states.
     */
    static Optional<String> findOutside(Language language, List<Language> others) {
        Language rest = language;
        while (true) {
            Optional<String> found = find(rest, text -> true);
            Optional<Language> taker = found.flatMap(
                    text -> others.stream().filter(other -> takes(other, text)).findFirst());
            if (taker.isEmpty()) {
                return found;
            }
            rest = rest.and(taker.get().not());
        }
    }

    private static boolean takes(Language language, String text) {
        Effort.spend(text.length());
        return language.after(text).accepts();
    }

    /** Empty only when the language is proven empty; where the search cannot tell, it throws {@link InputException}. */
    static Optional<String> find(Language language, Predicate<String> confirmed) {
        Set<Language> seen = new HashSet<>(List.of(language));
        Deque<Visit> queue = new ArrayDeque<>(List.of(new Visit(language, "", null)));
        String refuted = null;
        while (!queue.isEmpty()) {
            Visit visit = queue.remove();
            if (visit.state.accepts()) {
                String text = visit.text();
                if (confirmed.test(text)) {
                    return Optional.of(text);
                }
                refuted = text;
            }
            for (String token : tokens(visit.state)) {
                Effort.spendOnStates(1);
                Language next = visit.state.after(token);
                if (!next.equals(NONE) && seen.add(next)) {
                    queue.add(new Visit(next, token, visit));
                }
            }
            if (seen.size() > STATE_LIMIT) {
                throw new InputException("the patterns are too intricate to compare within the limit of " + STATE_LIMIT
                        + " states; use fewer wildcards");
            }
        }
        if (refuted != null) {
            throw new InputException(
                    "the patterns cannot be compared, since it is unclear how they treat " + Texts.quote(refuted));
        }
        return Optional.empty();
    }

    /** What the state tells apart, and one character that stands for all the rest. */
    private static List<String> tokens(Language state) {
        Set<String> hints = new HashSet<>();
        state.hints(hints);
        int other = 0;
        while (!hints.add(
                String.valueOf(other < READABLE.length() ? READABLE.charAt(other) : (char) ('\u4E00' + other)))) {
            other++;
        }
        List<String> tokens = new ArrayList<>(hints);
        tokens.sort(READABLE_FIRST);
        return tokens;
    }

    private static int rank(String token) {
        int rank = READABLE.indexOf(token.charAt(0));
        int unreadable = READABLE.length() + (token.length() > 1 ? 0 : 1);
        return rank >= 0 ? rank : unreadable;
    }
}
