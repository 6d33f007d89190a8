package whorl;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each line of a release's listing is a public class, a member as javap prints it, or a record's components. */
class ReleasedApiTest {
    @TestFactory
    Stream<DynamicTest> nothingOfAReleaseIsGone() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/released"))) {
            List<Path> listings = files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
            assertThat(listings).isNotEmpty();
            return listings.stream()
                    .map(listing -> dynamicTest(
                            listing.getFileName().toString(),
                            () -> assertThat(gone(Files.readAllLines(listing)))
                                    .as("released in %s, and gone", listing.getFileName())
                                    .isEmpty()));
        }
    }

    @Test
    void aRemovedHiddenOrChangedDeclarationIsReported() {
        List<String> kept = List.of(
                "whorl.model.LinkFilter$Authority",
                "whorl.model.LinkFilter$Authority java.lang.String host()",
                "whorl.model.LinkFilter$Authority record (host, port)");
        List<String> lost = List.of(
                "whorl.model.Removed",
                "whorl.ReleasedApiTest",
                "whorl.model.Key static whorl.model.Key from(whorl.model.Fields)",
                "whorl.model.Key static whorl.model.Field SHA1",
                "whorl.model.App java.util.List<java.lang.Object> hosts()",
                "whorl.model.LinkFilter$Authority java.lang.String path()",
                "whorl.model.LinkFilter$Authority static java.lang.String host()",
                "whorl.model.LinkFilter$Authority whorl.model.LinkFilter$Authority(java.lang.String)",
                "whorl.model.LinkFilter$Authority record (host)",
                "whorl.model.LinkFilter$Authority record (port, host)");

        assertThat(gone(Stream.concat(kept.stream(), lost.stream()).toList())).isEqualTo(lost);
    }

    private static List<String> gone(List<String> listing) {
        Map<String, Set<String>> present = new HashMap<>();
        return listing.stream()
                .filter(line -> !present.computeIfAbsent(line.split(" ")[0], ReleasedApiTest::lines)
                        .contains(line))
                .toList();
    }

    private static Set<String> lines(String className) {
        Class<?> type;
        try {
            type = Class.forName(className, false, ReleasedApiTest.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return Set.of();
        }
        if (!isPublic(type)) {
            return Set.of();
        }
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()))
                .map(member -> (Modifier.isStatic(member.getModifiers()) ? " static " : " ") + declaration(member));
        return Stream.concat(Stream.of("", shape(type)), members)
                .map(className::concat)
                .collect(toSet());
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static String shape(Class<?> type) {
        return type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(RecordComponent::getName)
                        .collect(joining(", ", " record (", ")"))
                : "";
    }

    private static String declaration(Member member) {
        if (member instanceof Field field) {
            return field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String variables = Stream.of(code.getTypeParameters())
                .map(ReleasedApiTest::bounded)
                .collect(joining(", "));
        String parameters = names(code.getGenericParameterTypes(), ", ");
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return (variables.isEmpty() ? "" : "<" + variables + "> ")
                + (code instanceof Method method ? method.getGenericReturnType().getTypeName() + " " : "")
                + code.getName()
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String bounded(TypeVariable<?> variable) {
        String bounds = names(variable.getBounds(), " & ");
        return variable.getName() + (bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
    }
}
