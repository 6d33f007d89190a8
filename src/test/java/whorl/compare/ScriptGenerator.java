package whorl.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import whorl.source.script.Language;

/** Writes a script that changes some texts, lists and maps, in ways that Whorl models and in ways that it does not. */
final class ScriptGenerator {
    /** The expressions whose values are compared. */
    static final List<String> RESULTS =
            List.of("a", "b", "f", "n", "l[0]", "l[1]", "k.join('+')", "m.x", "m.y", "m.z", "p.x", "p.y", "o.inner.x");

    private static final Pattern HOLE = Pattern.compile("#([A-Z])");
    /** A letter is the kind of a hole. A rule for Groovy or JavaScript alone starts with g or j. U keeps nested names apart. */
    private static final String RULES = """
        V* a ¦ b
        L* l ¦ k
        M* m ¦ p ¦ o.inner
        K* x ¦ y ¦ z
        W* 'com.app' ¦ 'Pro' ¦ '' ¦ '0' ¦ '1' ¦ ' a b ' ¦ 'a-b-' ¦ 'true' ¦ 'x' ¦ 'q\\tr\\\\' ¦ '\\u0041\\r' ¦ 'it\\'s'
        N* 0 ¦ 1 ¦ n ¦ 2 ¦ (#N + #N) ¦ (#N - 1) ¦ (#N * 2)
        Ng #L.size()
        Nj #L.length
        T* #W ¦ #V ¦ #W ¦ #V ¦ (#T + #T) ¦ (#T + #N) ¦ (#N + #N + #T) ¦ (#B ? #T : #T) ¦ #T.toLowerCase() ¦ #T.toUpperCase() ¦ #T.trim()
        T* #T.replace('a', 'bb') ¦ #T.replaceAll('.', '_') ¦ #T.replaceAll('p', '-') ¦ #L.join('.') ¦ #T.split('-').join('/') ¦ twice(#T) ¦ pick(#T) ¦ outside(#T)
        Tg "${#V}.$b" ¦ "v${#N}${#B}" ¦ (#M.#K ?: #T) ¦ (#T ?: #T + 'e') ¦ #T.capitalize() ¦ #T.reverse() ¦ #M.get('#K', #W) ¦ (#L[1] ?: 'none') ¦ (#N as String)
        Tj `${#V}.${b}` ¦ `v${#N}${#B}` ¦ (#M.#K ?? #T) ¦ (#T || #T + 'e') ¦ (#T && #T) ¦ #T.slice(1) ¦ (#L[1] ?? 'none') ¦ String(#N) ¦ (#L + #T)
        B* f ¦ true ¦ false ¦ !#T ¦ !#N ¦ !#L ¦ !#M ¦ !#M.#K ¦ (#T == #T) ¦ (#T != #T) ¦ (#N == #T) ¦ (#N < #N) ¦ (#B && #B) ¦ (#B || #B)
        B* (#M.#K == null) ¦ #T.startsWith('a') ¦ outside(#B) ¦ (#B == #N < #N) ¦ (#L == #L)
        Bg (#T && #T) ¦ (#N || #T) ¦ #L.contains(#T) ¦ (#T in #L) ¦ #M.containsKey('#K') ¦ #T.toBoolean() ¦ #T.isEmpty() ¦ #T.equals(#T) ¦ (#T as Boolean)
        Bj (#T === #T) ¦ (#N === #T) ¦ (#M.#K === undefined) ¦ (#M.#K !== null) ¦ #L.includes(#T) ¦ ('#K' in #M) ¦ (#B == #T)
        S* #V = #T ¦ #M.#K = #T ¦ #V = #T ¦ #V += #T ¦ f = #B ¦ n = #N ¦ n++ ¦ n -= 1 ¦ n *= 2 ¦ #M['#K'] = #T ¦ #M.#K = null ¦ #M[outside('#K')] = #T ¦ #L = [#T, #T] ¦ #L = []
        S* k = l ¦ p = m ¦ #L[0] = #T ¦ change(#M) ¦ change(outside(#B) ? m : p) ¦ (outside(#B) ? m : p).#K = #T ¦ touch(#M) ¦ o[outside('inner')].x = #T
        S* if (#B) { #S } ¦ if (#B) { #S } else { #S } ¦ if (#B) { #S; #S } ¦ try { #S; fail(#B); #S } catch (e#U) { #S } ¦ try { #S } finally { #S }
        S* switch (#T) { case 'Pro': #S; break; case '': case 'x': #S; break; default: #S } ¦ switch (#N) { case 1: #S; case 2: #S; break }
        S* while (outside(n) < 2) { n = 2; #V = #W } ¦ #V = early(#T)
        Sg #L << #T ¦ #L.add(#T) ¦ #L += #T ¦ #L.add(0, #T) ¦ #L.addAll([#T]) ¦ #L.clear() ¦ #L.sort() ¦ #L.remove(#W) ¦ #M.remove('#K') ¦ #M.put('#K', #T) ¦ #M.clear()
        Sg #M << [#K: #T] ¦ #M.putAll([#K: #T]) ¦ m += [#K: #T] ¦ p = [:] ¦ p = [x: #T, *: m] ¦ #L = #L.findAll { it != #W } ¦ #L = #L.collect { it + '!' }
        Sg #L.each { #V += it } ¦ #M.each { key, value -> #V = key } ¦ for (each in #L) { #V = each + '.' } ¦ for (each in #L) { if (#B) break; #V = each + '' }
        Sg 2.times { #S } ¦ (a, b) = [b, a] ¦ #M.with { x = #W } ¦ try { if (#B) { throw new Exception() }; #S } catch (e#U) { #S } ¦ [m, p].each { it.#K = #W }
        Sj #L.push(#T) ¦ #L.unshift(#T) ¦ #L.pop() ¦ #L.reverse() ¦ #L.length = 0 ¦ delete #M.#K ¦ Object.assign(#M, { #K: #T }) ¦ p = { ...m, #K: #T } ¦ p = { x: #T, ...m }
        Sj p = {} ¦ p = Object.assign({}, m, p) ¦ #L = [...#L, #T] ¦ #L = #L.filter(each => each !== #W) ¦ #L = #L.filter(Boolean) ¦ #L = #L.map(each => each + '!')
        Sj #L.forEach(each => { #V += each }) ¦ for (const each of #L) { #V = each + '.' } ¦ for (const key in #M) { #V = key } ¦ [a, b] = [b, a] ¦ #M.#K ??= #T ¦ #V ||= #T
        Sj { const { x, y: other } = #M; #V = x + other + '' } ¦ { const [one, two = 'd'] = #L; #V = one + two } ¦ { let a = #W; b = a } ¦ if (#B) { var b = #W }
        Sj try { if (#B) { throw new Error() }; #S } catch (e#U) { #S } ¦ p = { x: #W, get y() { return 'got' } } ¦ Object.values(o).forEach(each => { each.x = #W })
        """;

    private static final String GROOVY = """
        def a = #W; def b = #W; def f = false; def n = 1; def l = [#W, #W]; def k = [#W]
        def m = [x: #W, y: #W]; def p = [x: #W]; def o = [inner: [x: #W]]
        def twice = { text -> text + text }
        def touch = { map -> map.y = #W }
        def pick = { text -> if (text == 'Pro') { return 'paid' }; 'free' }
        def early = { text -> for (each in outside(['x', 'Pro'])) { if (each == text) return 'found' }; return 'lost' }
        """;
    private static final String JAVASCRIPT = """
        let a = #W; var b = #W; let f = false; let n = 1; let l = [#W, #W]; let k = [#W];
        let m = { x: #W, y: #W }; let p = { x: #W }; const o = { inner: { x: #W } };
        const twice = text => text + text;
        function touch(map) { map.y = #W }
        function pick(text) { switch (text) { case 'Pro': return 'paid'; default: return 'free' } }
        function early(text) { for (const each of outside(['x', 'Pro'])) { if (each === text) return 'found' } return 'lost' }
        """;

    private final Map<Character, List<String>> rules = new HashMap<>();
    private final boolean groovy;

    ScriptGenerator(Language language) {
        groovy = language == Language.GROOVY;
        RULES.lines()
                .filter(line -> line.charAt(1) != (groovy ? 'j' : 'g'))
                .forEach(line -> rules.computeIfAbsent(line.charAt(0), kind -> new ArrayList<>())
                        .addAll(List.of(line.substring(3).split(" ¦ ", -1))));
    }

    /** The script leaves its results in a map named {@code out}. */
    String script(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String results = IntStream.range(0, RESULTS.size())
                .mapToObj(i -> "r" + i + ": " + RESULTS.get(i))
                .collect(Collectors.joining(", "));
        return fill((groovy ? GROOVY : JAVASCRIPT) + "#S;\n".repeat(2 + random.nextInt(5)), random, 0)
                + (groovy ? "def out = [" + results + "]\n" : "const out = { " + results + " };\n");
    }

    private String fill(String template, SplittableRandom random, int depth) {
        return HOLE.matcher(template).replaceAll(hole -> {
            if (hole.group(1).equals("U")) {
                return String.valueOf(depth);
            }
            List<String> choices = rules.getOrDefault(hole.group(1).charAt(0), List.of());
            boolean plain = "STBN".contains(hole.group(1)) && random.nextInt(4) < depth;
            return Matcher.quoteReplacement(
                    fill(choices.get(random.nextInt(plain ? 2 : choices.size())), random, depth + 1));
        });
    }
}
