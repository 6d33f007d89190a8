package whorl.io.internal;

import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import whorl.model.InputException;

/** Reads TOML, with the line of each key. */
public final class TomlFile {
    private static final int LONGEST = 1 << 20;

    private TomlFile() {}

    /** A fault is named by its line alone, since the library's message quotes the text, which may be a secret. */
    public static TomlTable parse(String text) {
        if (text.length() > LONGEST) {
            throw new InputException("larger than the limit of 1 MB for a TOML file");
        }
        try {
            TomlParseResult result = Toml.parse(text);
            if (result.hasErrors()) {
                throw result.errors().get(0);
            }
            return result;
        } catch (TomlParseError e) { // the library itself throws for a fault in a table's name
            throw new InputException("line " + e.position().line() + ": not valid TOML");
        } catch (StackOverflowError e) { // the library has no limit of its own
            throw new InputException("the TOML is nested deeper than the limit");
        } catch (AssertionError | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            throw new InputException("not valid TOML");
        }
    }
}
