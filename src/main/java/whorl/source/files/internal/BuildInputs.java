package whorl.source.files.internal;

import whorl.source.script.Table;

/**
 * What is chosen when a build is started, and so stands in no file of the project.
 *
 * @param profile the profile of eas.json
 * @param given the variables of the build's process, which come before all others
 */
public record BuildInputs(String profile, Table given) {
    public static BuildInputs production() {
        return new BuildInputs("production", new Table());
    }
}
