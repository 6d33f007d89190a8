package whorl.libraries.internal;

import java.util.ArrayList;
import java.util.List;
import whorl.model.Framework;

/** The declaration of a sign-in library, or of one edition of it. It is the same only as one object. */
public final class Library {
    /** How a library reaches Google. */
    public enum Flow {
        /** Through Play services or Google's iOS SDK. */
        NATIVE,
        /** It is part of Play services, which many apps have for other reasons. */
        PLAY_SERVICES,
        /** In a browser, where Google never sees the app's certificate. */
        BROWSER
    }

    private final String title;
    private final Framework framework;
    private final Flow flow;
    private final List<Trait> traits;

    Library(String title, Framework framework, Flow flow, Trait... traits) {
        this.title = title;
        this.framework = framework;
        this.flow = flow;
        this.traits = List.of(traits);
    }

    public String title() {
        return title;
    }

    public Framework framework() {
        return framework;
    }

    public Flow flow() {
        return flow;
    }

    /** Its traits of one kind, in the order of the declaration. */
    public <T extends Trait> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Trait trait : traits) {
            if (kind.isInstance(trait)) {
                found.add(kind.cast(trait));
            }
        }
        return found;
    }

    public boolean has(Trait.Flag flag) {
        return all(Trait.Flag.class).contains(flag);
    }
}
