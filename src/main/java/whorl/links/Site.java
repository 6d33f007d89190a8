package whorl.links;

import whorl.links.site.Origins;
import whorl.model.Address;
import whorl.model.Platform;

/** The file that a host serves for one platform. */
record Site(Platform platform, String host) {
    /** For a wildcard, the host whose file speaks for it. */
    static Site of(Platform platform, String host) {
        return new Site(platform, Origins.authority(Address.parse(Origins.of(host))));
    }
}
