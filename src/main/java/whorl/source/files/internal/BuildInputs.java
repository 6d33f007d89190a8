package whorl.source.files.internal;

import org.jspecify.annotations.Nullable;
import whorl.source.script.Table;
import whorl.source.script.Value;

/**
 * What is chosen when a build is started, and so stands in no file of the project.
 *
 * @param profile the profile of eas.json
 * @param given the variables of the build's process, which come before all others
 * @param appId the package name or bundle ID, for a build that works it out
 */
public record BuildInputs(String profile, Table given, Value.@Nullable Text appId) {
    public static final String PRODUCTION = "production";

    public BuildInputs(String profile, Table given) {
        this(profile, given, null);
    }

    public static BuildInputs production() {
        return new BuildInputs(PRODUCTION, new Table());
    }

    public BuildInputs withProfile(String name) {
        return new BuildInputs(name, given, appId);
    }
}
