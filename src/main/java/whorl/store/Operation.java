package whorl.store;

import java.time.Instant;

/** One line of the history: an edit, import or sync, which undo takes back whole. */
public record Operation(long id, Instant time, String summary, int changes, boolean undone) {}
