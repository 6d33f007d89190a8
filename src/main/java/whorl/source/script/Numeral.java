package whorl.source.script;

import java.util.Optional;
import whorl.model.Location;

/** A whole number. It adds, compares and tests unlike the text of its digits, and becomes that text for a host. */
record Numeral(int number, Location location) implements Value {
    @Override
    public Optional<String> asText() {
        return Optional.of(String.valueOf(number));
    }
}
