package whorl.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import whorl.importer.ExportFormat;
import whorl.io.Home;
import whorl.model.App;
import whorl.model.Entry;
import whorl.model.Fact;
import whorl.model.FactKind;
import whorl.model.Fields;
import whorl.model.Project;
import whorl.model.internal.merge.Choice;
import whorl.model.internal.merge.Difference;

/** Three people edit and merge at random. All end up agreeing, and each value that is lost was edited away or reported. */
class MergePropertyTest {
    private static final Pattern VALUE = Pattern.compile("value[0-9]+x");

    @TempDir
    Path folder;

    private final Set<String> entered = new HashSet<>();
    private final Set<String> accountedFor = new HashSet<>();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void allAgreeAndNoEditVanishesUnreported(int seed) throws IOException {
        Random random = new Random(seed);
        Path file = folder.resolve("team.json");
        try (Workspace ana = open("ana");
                Workspace ben = open("ben");
                Workspace cy = open("cy")) {
            List<Workspace> people = List.of(ana, ben, cy);
            for (int step = 0; step < 120; step++) {
                Workspace person = people.get(random.nextInt(3));
                if (random.nextInt(3) == 0) {
                    merge(person, file, random);
                } else {
                    Set<String> before = values(person.registry().entries());
                    edit(person, random, "value" + step + "x");
                    Set<String> after = values(person.registry().entries());
                    entered.addAll(after);
                    before.removeAll(after);
                    accountedFor.addAll(before);
                }
            }
            for (int round = 0; round < 2; round++) {
                people.forEach(person -> mergeAll(person, file, Choice.THEIRS));
            }
            for (Workspace person : people) {
                assertThat(ExportFormat.JSON.write(person.registry(), true)).isEqualTo(Files.readString(file));
            }
            entered.removeAll(accountedFor);
            assertThat(values(ana.registry().entries())).isNotEmpty().containsAll(entered);
        }
    }

    private Workspace open(String name) {
        return new Workspace(new Home(folder.resolve(name)), Clock.systemUTC());
    }

    private void merge(Workspace person, Path file, Random random) {
        if (random.nextInt(3) > 0) {
            mergeAll(person, file, random.nextBoolean() ? Choice.OURS : Choice.THEIRS);
            return;
        }
        Map<Difference, Choice> ticks = new HashMap<>();
        person.merging(file)
                .differences()
                .forEach(each -> ticks.put(each, List.of(Choice.values()).get(random.nextInt(3))));
        person.merging(file).apply(ticks).conflicts().forEach(this::report);
    }

    private void mergeAll(Workspace person, Path file, Choice side) {
        person.merging(file).run(side, false).conflicts().forEach(this::report);
    }

    private void report(Difference conflict) {
        accountedFor.addAll(values(conflict.disputes()));
    }

    private static void edit(Workspace person, Random random, String value) {
        List<Fact> facts = person.registry().entries().stream().map(Entry::fact).toList();
        if (facts.isEmpty() || random.nextInt(8) == 0) {
            person.editor().put(new Project("project" + random.nextInt(3), null, value, null));
            return;
        }
        Fact fact = facts.get(random.nextInt(facts.size()));
        switch (random.nextInt(6)) {
            case 0 -> person.editor().remove(fact);
            case 1 ->
                person.editor()
                        .put(App.of(
                                fact.project(), whorl.model.Platform.ANDROID, "com.example.app" + random.nextInt(2)));
            case 2, 3 ->
                person.editor()
                        .put(FactKind.CLIENT.parse(new Fields()
                                .set(
                                        "id",
                                        "481516234200-"
                                                + String.valueOf(random.nextInt(4))
                                                        .repeat(32) + ".apps.googleusercontent.com")
                                .set("project", fact.project())
                                .set("type", "android")
                                .set("app", "com.example.app" + random.nextInt(2))
                                .set("name", value)));
            default ->
                person.editor()
                        .replace(
                                fact,
                                fact.kind()
                                        .restore(fact.fields()
                                                .set(
                                                        fact instanceof App && random.nextBoolean()
                                                                ? "handles"
                                                                : "name",
                                                        value)));
        }
    }

    private static Set<String> values(Collection<?> items) {
        return VALUE.matcher(items.toString())
                .results()
                .map(found -> found.group())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
