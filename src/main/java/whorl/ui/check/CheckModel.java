package whorl.ui.check;

import java.io.File;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import whorl.artifact.BuildSet;
import whorl.model.Build;
import whorl.model.BuildCheck;
import whorl.model.Channel;
import whorl.model.Registry;
import whorl.report.Report;
import whorl.ui.intake.FileIntake;
import whorl.ui.kit.Messages;
import whorl.ui.parts.internal.AskGoogle;
import whorl.ui.state.Desk;
import whorl.workspace.CheckOperation;
import whorl.workspace.ChosenBuild;
import whorl.workspace.PastChecks;
import whorl.workspace.PreviousRelease;

/** The checks on show. While their builds are at hand, they run again whenever the registry or a channel changes. */
public final class CheckModel {
    /**
     * A report, one of its checks, and the request that repeats it if the builds are at hand.
     *
     * @param askedWith the registry at the time, if the report has Google's answers
     * @param lapsed whether it took the place of a report that had them
     */
    record Shown(
            Report report,
            int index,
            CheckOperation.@Nullable Request request,
            @Nullable Registry askedWith,
            boolean lapsed) {
        BuildCheck check() {
            return report.builds().get(index);
        }

        boolean lapsesInto(Report offline) {
            return (askedWith != null || lapsed)
                    && offline.builds().stream().anyMatch(next -> next.file().equals(check().file()));
        }

        Optional<Build> build() {
            return Optional.ofNullable(request)
                    .map(known -> known.builds().get(index).build());
        }
    }

    /** Names a check, also once it has been stored. */
    private record Run(String file, Instant time) {
        static Run of(BuildCheck check) {
            return new Run(new File(check.file()).getAbsolutePath(), check.time());
        }
    }

    private final Desk desk;
    private final ReadOnlyObjectWrapper<Optional<Shown>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    /** The checks that have Google's answers, each with the registry at the time. */
    private final Map<Run, Registry> asked = new HashMap<>();

    private int turn;

    public CheckModel(Desk desk) {
        this.desk = desk;
        desk.live().registryProperty().addListener((property, was, now) -> factsChanged());
        desk.live().checks().addListener((property, was, now) -> followStored());
    }

    private void factsChanged() {
        Registry askedWith = shown.get().map(Shown::askedWith).orElse(null);
        if (askedWith != null) {
            repeatUnlessStanding(askedWith);
            return;
        }
        repeat(request -> request);
        withoutBuild()
                .filter(check -> stored(check).isEmpty())
                .map(PastChecks::outOfDate)
                .ifPresent(this::show);
    }

    /** Google's answers stay on show until a fact changes. */
    private void repeatUnlessStanding(Registry askedWith) {
        int own = turn;
        Registry now = desk.registry();
        desk.tasks().compute(() -> desk.answers().stands(askedWith, now), stands -> {
            if (!stands && own == turn) {
                repeat(request -> request);
            }
        });
    }

    /** Repeats the checks on show with Google's answers. They stay as they are unless that succeeds. */
    void askGoogle() {
        Shown before = shown.get().orElseThrow();
        CheckOperation.Request request = Objects.requireNonNull(before.request());
        Registry registry = desk.registry();
        new AskGoogle(desk)
                .run((google, progress) -> google.check(request, before.report().builds(), progress), checked -> {
                    desk.answers().add(checked.said());
                    checked.result().report().builds().forEach(check -> asked.put(Run.of(check), registry));
                    // The person may have gone on to another build or channel meanwhile.
                    shown.get().filter(now -> request.equals(now.request())).ifPresent(now -> {
                        turn++;
                        shown.set(Optional.of(
                                new Shown(checked.result().report(), now.index(), request, registry, false)));
                        repeatUnlessStanding(registry);
                    });
                    desk.edits().reread();
                });
    }

    /** A check that cannot be repeated shows what the store says of it now. */
    private void followStored() {
        withoutBuild()
                .ifPresent(check ->
                        stored(check).filter(past -> !past.equals(check)).ifPresent(this::show));
    }

    private Optional<BuildCheck> withoutBuild() {
        return shown.get().filter(now -> now.request() == null).map(Shown::check);
    }

    private Optional<BuildCheck> stored(BuildCheck check) {
        return desk.live().checks().get().stream()
                .filter(past -> past.time().equals(check.time()) && past.file().equals(check.file()))
                .findFirst();
    }

    public void check(List<Build> dropped) {
        check(CheckOperation.Request.of(ChosenBuild.all(dropped, null), desk.facts()));
    }

    /** Shows the worst of the checks first, and of equal ones a release. */
    public void check(CheckOperation.Request request) {
        run(
                request,
                List.of(),
                report -> IntStream.range(0, report.builds().size())
                        .boxed()
                        .max(Comparator.comparing(
                                report.builds()::get,
                                Comparator.comparing(BuildCheck::outcome)
                                        .thenComparing(check -> check.channel() != Channel.DEBUG)))
                        .orElse(0),
                now -> {});
    }

    /** Reads the files of the check on show anew, as after a fix. */
    void checkAgain() {
        shown.get().ifPresent(now -> {
            CheckOperation.Request former = now.request();
            BuildCheck check = now.check();
            if (former == null) {
                new FileIntake(desk, this::check, check.channel()).open(List.of(BuildSet.onDisk(check.file())));
            } else {
                new FileIntake(
                                desk,
                                fresh -> desk.tasks()
                                        .compute(
                                                fresh::withoutSkipped,
                                                kept -> checkAgain(kept.withChoicesOf(former), check.name())),
                                null)
                        .openAgain(former);
            }
        });
    }

    /** The build or variant on show stays on show. */
    void checkAgain(CheckOperation.Request request, String name) {
        run(
                request,
                List.of(),
                report -> Math.max(
                        0,
                        report.builds().stream().map(BuildCheck::name).toList().indexOf(name)),
                now -> desk.status()
                        .say(Messages.text(
                                "check.checkedAgain",
                                Messages.word("outcome", now.check().outcome()))));
    }

    /** Shows a past check. */
    public void show(BuildCheck check) {
        turn++;
        CheckOperation.Request request = desk.atHand()
                .of(check)
                .map(chosen -> CheckOperation.Request.of(List.of(chosen.on(check.channel())), desk.facts()))
                .orElse(null);
        shown.set(Optional.of(new Shown(
                Report.titled(Messages.text("place.check"), check.time())
                        .builds(List.of(check))
                        .build(),
                0,
                request,
                request == null ? null : asked.get(Run.of(check)),
                false)));
        if (PastChecks.isOutOfDate(check)) {
            repeat(same -> same);
        }
    }

    void select(int index) {
        shown.set(shown.get().map(now -> new Shown(now.report(), index, now.request(), now.askedWith(), now.lapsed())));
    }

    ReadOnlyObjectProperty<Optional<Shown>> shown() {
        return shown.getReadOnlyProperty();
    }

    void setChannel(Channel channel) {
        shown.get()
                .ifPresent(now -> repeat(request -> {
                    List<ChosenBuild> builds = new ArrayList<>(request.builds());
                    builds.set(now.index(), builds.get(now.index()).on(channel));
                    return request.withBuilds(builds);
                }));
    }

    /** With nothing, the last recorded release counts, if there is one. */
    void compareWith(Optional<BuildCheck> earlier) {
        repeat(request -> request.withPrevious(earlier.map(check -> new PreviousRelease(
                        check, desk.atHand().of(check).map(ChosenBuild::build).orElse(null)))
                .orElse(null)));
    }

    /** The result takes the former one's place among the past checks. */
    void repeat(UnaryOperator<CheckOperation.Request> change) {
        Shown now = shown.get().orElse(null);
        if (now != null && now.request() != null) {
            run(change.apply(now.request()), now.report().builds(), report -> now.index(), next -> {});
        }
    }

    private void run(
            CheckOperation.Request request,
            List<BuildCheck> former,
            ToIntFunction<Report> index,
            Consumer<Shown> then) {
        int own = ++turn;
        request.builds().stream()
                .filter(chosen -> chosen.build().variant() == null || chosen.channel() != Channel.DEBUG)
                .forEach(desk.atHand()::keep);
        desk.edits().change(workspace -> CheckOperation.run(request, former).report(), report -> {
            report.builds().forEach(check -> asked.remove(Run.of(check)));
            if (own == turn) {
                boolean lapsed =
                        shown.get().filter(was -> was.lapsesInto(report)).isPresent();
                Shown now = new Shown(report, index.applyAsInt(report), request, null, lapsed);
                shown.set(Optional.of(now));
                then.accept(now);
            }
        });
    }
}
