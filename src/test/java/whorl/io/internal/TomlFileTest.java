package whorl.io.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.model.InputException;

class TomlFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"[a.\"%s\"]", "[[\"%s\"]]", "\"%s\" = 1", "b = \"%s\""})
    void aBadEscapeIsNamedByItsLine(String line) {
        assertThatThrownBy(() -> TomlFile.parse("ok = 1\n" + line.formatted("\\UFFFFFFFF") + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessage("line 2: not valid TOML");
    }
}
