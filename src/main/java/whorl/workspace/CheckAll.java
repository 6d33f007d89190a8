package whorl.workspace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import whorl.importer.DocumentReader;
import whorl.model.App;
import whorl.model.BuildCheck;
import whorl.model.Gap;
import whorl.model.InputException;
import whorl.model.Platform;
import whorl.model.Progress;
import whorl.model.Unavailable;
import whorl.report.Report;

/** Checks the remembered folder and last build of each app. */
public final class CheckAll {
    private CheckAll() {}

    /** A place that cannot be read is a problem in the report, and the others are still checked. */
    public static Report run(
            RunFacts facts, AppPlaces known, List<App> apps, DocumentReader reader, Progress progress) {
        return run(facts, known, apps, reader, progress, CheckOperation::run);
    }

    /** With another way to check each place, such as by asking Google. */
    public static Report run(
            RunFacts facts,
            AppPlaces known,
            List<App> apps,
            DocumentReader reader,
            Progress progress,
            Function<CheckOperation.Request, CheckOperation.Result> checker) {
        Map<AppPlaces.Place, List<App>> places = new LinkedHashMap<>();
        List<Gap> gaps = new ArrayList<>();
        for (App app : apps) {
            List<AppPlaces.Place> own = Stream.concat(known.folderOf(app).stream(), known.buildOf(app).stream())
                    .toList();
            own.forEach(place ->
                    places.computeIfAbsent(place, first -> new ArrayList<>()).add(app));
            if (own.isEmpty()) {
                gaps.add(new Gap(
                        BuildCheck.Step.BUILD,
                        "No folder or build of " + app.id() + " ("
                                + app.platform().title() + ") is known.",
                        "Check one once."));
            }
        }
        if (places.isEmpty()) {
            throw new InputException("no app has a remembered folder or build yet; check each one once");
        }
        List<BuildCheck> checks = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        int done = 0;
        for (Map.Entry<AppPlaces.Place, List<App>> place : places.entrySet()) {
            Progress.stopIfCancelled();
            progress.report(done++, places.size());
            try {
                Report report = checker.apply(request(place.getKey(), place.getValue(), facts, reader))
                        .report();
                checks.addAll(report.builds());
                problems.addAll(report.problems());
                notes.addAll(report.notes());
                gaps.addAll(report.gaps());
                place.getValue().stream()
                        .filter(app -> report.builds().stream()
                                .noneMatch(check -> is(app, check.platform(), check.packageName())))
                        .forEach(app -> problems.add(place.getKey().path() + ": " + app.id() + " was not found there"));
            } catch (Unavailable e) {
                throw e;
            } catch (InputException e) {
                problems.add(e.getMessage());
            }
        }
        return Report.titled(CheckOperation.TITLE, facts.clock().instant())
                .builds(checks)
                .notes(Stream.concat(notes.stream(), gaps.stream().map(Gap::missing))
                        .distinct()
                        .toList())
                .problems(problems)
                .build()
                .withGaps(gaps);
    }

    private static CheckOperation.Request request(
            AppPlaces.Place place, List<App> apps, RunFacts facts, DocumentReader reader) {
        CheckOperation.Request all = CheckOperation.Request.of(
                        reader.readEach(List.of(place.path())).requireWhole(), facts, place.channel())
                .withVariants(List.of());
        List<ChosenBuild> wanted = all.builds().stream()
                .filter(chosen -> apps.stream()
                        .anyMatch(app -> is(
                                app, chosen.build().platform(), chosen.build().packageName())))
                .toList();
        return wanted.isEmpty() ? all : all.withBuilds(wanted);
    }

    private static boolean is(App app, Platform platform, String id) {
        return app.platform() == platform && platform.canonical(id).equals(platform.canonical(app.id()));
    }
}
