package whorl.libraries.internal;

import java.util.List;
import whorl.model.FoundClientId;
import whorl.model.Location;

/**
 * One place where a site names its client, or a server its audiences.
 *
 * @param ids the client IDs that are written out, each with its own place
 * @param complete whether there can be no others
 * @param proved false where the running server may be given other values than the folder's
 */
public record WebUse(
        WebLibrary library, Location location, List<FoundClientId> ids, boolean complete, boolean proved) {}
