package whorl.compare;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import whorl.source.script.Interpreter;
import whorl.source.script.Language;
import whorl.source.script.Lexer;
import whorl.source.script.ScriptScope;
import whorl.source.script.Value;

/** Single forms, among them each on which Whorl once disagreed with a real tool. */
class ScriptGradesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
        GROOVY ¦ def l = ['a']; def k = l; k << 'b'; out = l.join('.') ¦ a.b
        GROOVY ¦ out = 1 + 2 + 'a' + 1 ¦ 3a1
        GROOVY ¦ out = [] ?: 0 ?: '0' ¦ 0
        GROOVY ¦ out = 'a-b'.split('-')[1].capitalize() ¦ B
        GROOVY ¦ switch ('b') { case 'a': out = 'x'; break; case 'b': out = 'y'; break; default: out = 'z' } ¦ y
        KOTLIN ¦ val out = when ("b") { "a" -> "x"; "b", "c" -> "y"; else -> "z" } ¦ y
        KOTLIN ¦ var out = ""; for (each in listOf("a", "b")) { out += each } ¦ ab
        JAVASCRIPT ¦ const { a: out } = Object.assign({ a: 'x' }, { a: 'y' }) ¦ y
        JAVASCRIPT ¦ const out = 'a.a'.replace('a', 'b') ¦ b.a
        """)
    void commonFormsAreProved(Language language, String script, String expected) {
        assertThat(Scripts.out(script, language).asText()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
        GROOVY ¦ def out = 'old'; def b = 'new'; (out, b) = [b, out]
        GROOVY ¦ def m = [:]; while (x) { m.get('a', 'new') }; out = m.a ?: 'old'
        GROOVY ¦ def m = [old: 'a']; if (x) { m.y = null }; m.each { key, value -> out = key }
        GROOVY ¦ def out = 'old'; while (x) { out = next() }
        GROOVY ¦ def m = [a: 'old']; change(m); out = m.a
        GROOVY ¦ def m = [:]; def p = [:]; 2.times { p = m }; m.a = 'old'; p.a = 'new'; out = m.a
        GROOVY ¦ def out = 'old'; try { risky(); out = 'new' } catch (e) { }
        JAVASCRIPT ¦ let out = 'old'; let b = 'new'; [out, b] = [b, out]
        JAVASCRIPT ¦ const out = withSentry({ a: 'old' }).a
        JAVASCRIPT ¦ const l = ['old']; l.unshift('new'); const out = l[0]
        """)
    void whatUnmodelledCodeMayChangeIsLikely(Language language, String script) {
        Value out = Scripts.out(script, language);
        assertThat(out.doubt()).isPresent();
        assertThat(out.likeliest().asText()).contains("old");
    }

    @Test
    void ourSideOfAMergeConflictIsLikely() {
        ScriptScope scope = new ScriptScope("app.config.js", Language.JAVASCRIPT, null);
        String script = "module.exports = {\n<<<<<<< HEAD\n id: 'ours',\n=======\n id: 'theirs',\n>>>>>>> other\n}";
        new Interpreter(new Scripts()).run(Lexer.strict(script, Language.JAVASCRIPT), scope);
        Value id = scope.exported().orElseThrow().member("id");
        assertThat(id.likeliest().asText()).contains("ours");
        assertThat(id.doubt().orElseThrow().cause()).contains("conflict");
    }
}
