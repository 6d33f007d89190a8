package whorl.ui.state;

import org.kordamp.ikonli.feather.Feather;

/** The screens, in the order of the sidebar. */
public enum Place {
    OVERVIEW(Feather.GRID),
    REGISTRY(Feather.DATABASE),
    FINGERPRINTS(Feather.KEY),
    CHECK(Feather.SHIELD),
    LINKS(Feather.LINK),
    BRANDING(Feather.IMAGE),
    TOKENS(Feather.TAG);

    private final Feather icon;

    Place(Feather icon) {
        this.icon = icon;
    }

    public Feather icon() {
        return icon;
    }
}
