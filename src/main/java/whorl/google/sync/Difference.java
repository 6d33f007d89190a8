package whorl.google.sync;

import java.util.List;
import whorl.model.Fact;

/**
 * One fact on which the registry and Google disagree.
 *
 * @param applied whether applying changes this fact here
 */
public record Difference(Side side, Fact fact, List<String> details, boolean applied) {}
