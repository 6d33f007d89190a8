package whorl.check.internal.clients;

import java.util.List;
import whorl.check.internal.context.BuildRule;
import whorl.check.internal.context.CheckContext;
import whorl.model.AppCode;
import whorl.model.Finding;
import whorl.model.Rule;
import whorl.model.Texts;

/** Play Games' app ID, which is the project's number as a string. */
public final class GamesAppId implements BuildRule {
    @Override
    public List<Finding> check(CheckContext context) {
        AppCode.GamesAppId games = context.build().code().gamesAppId();
        if (games == null) {
            return List.of();
        }
        String number = context.project().flatMap(context.registry()::numberOf).orElse(null);
        // Unity's plugin puts a space in front, to keep the digits from being compiled as a number.
        String text = games.text() == null ? null : games.text().strip();
        if (text != null && (number == null ? text.matches("[0-9]+") : text.equals(number))) {
            return List.of();
        }
        return List.of(new Finding(
                        Rule.GAMES_APP_ID,
                        context.packageName(),
                        "The meta-data com.google.android.gms.games.APP_ID "
                                + (text == null
                                        ? "was compiled as a number, and Play Games reads it as a string."
                                        : "is " + Texts.quote(text) + ", which is not the number of "
                                                + context.project()
                                                        .map(project -> "project " + project.id())
                                                        .orElse("a project")
                                                + "."),
                        "Play Games sign-in fails, or the app crashes at start and reports a"
                                + " missing or wrong application ID.",
                        "Put the project ID from Play Console (Play Games Services >"
                                + " Configuration) into a string resource, set"
                                + " android:value=\"@string/game_services_project_id\", and rebuild.")
                .withValue("Project number", number)
                .withWrong(text));
    }
}
