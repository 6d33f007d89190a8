package whorl.workspace.internal.setup;

import static whorl.io.internal.SettingsWriter.quote;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import whorl.io.internal.SettingsWriter;
import whorl.model.Channel;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.Platform;
import whorl.model.Texts;
import whorl.model.Words;

/** The text of a new whorl.toml: a table for each variant, with the answers that were given and comments for the rest. */
final class SettingsDraft {
    private static final String HEAD = """
            # Whorl's settings for this project. Commit this file. Paths count from here.
            # To use a setting, remove the # before it. skip = true leaves a variant out.

            # require-proof = true  # fail unless every variant is proved ready
            """;

    private final Path file;
    private final SetupOperation.Questions questions;
    private final KeyAnswer keys;
    private final Map<Object, Optional<String>> answers = new HashMap<>();

    SettingsDraft(Path file, SetupOperation.Questions questions, KeyAnswer keys) {
        this.file = file;
        this.questions = questions;
        this.keys = keys;
    }

    String text(List<VariantTable> tables) {
        Set<String> named = new HashSet<>();
        return HEAD
                + tables.stream()
                        .filter(table -> named.add(table.name()))
                        .map(this::table)
                        .collect(Collectors.joining());
    }

    private String table(VariantTable table) {
        String name = table.name();
        String id = table.build().packageName();
        boolean android = table.build().platform() == Platform.ANDROID;
        StringBuilder text = new StringBuilder("\n" + SettingsWriter.header(name));
        text.append(table.lacksPackage() ? "" : "  # " + quote(id)).append('\n');

        Optional<String> channel = Optional.empty();
        if (table.lacksChannel()) {
            String app = table.lacksPackage() ? name : id;
            channel = ask("Do people get " + app + " from Google Play, which signs it? (y/n)", SettingsDraft::channel);
            text.append(line("channel", channel, quote("play"), "if Google Play signs it; else \"direct\""));
        } else {
            text.append(line("channel", channel, quote(Words.of(table.channel())), "as found"));
        }
        if (table.lacksKey()) {
            boolean playSigns = table.channel() == Channel.PLAY || channel.equals(Optional.of(quote("play")));
            text.append(line(
                    "key",
                    playSigns ? Optional.empty() : key(table),
                    quote("keys/certificate.der"),
                    "what signs it: a certificate or a SHA-1"));
        }
        table.unsetVariable()
                .ifPresent(unknown -> text.append(line(
                        "env",
                        ask(
                                unknown.message() + "\nWhich .env or JSON file has the variables of " + name + "?",
                                this::env),
                        "[\".env.production\"]",
                        "the variables that its build is given")));
        if (table.lacksPackage()) {
            text.append(line(
                    "package",
                    ask(
                            "What is the " + (android ? "package name" : "bundle ID") + " of " + name + "?",
                            answer -> quote(Names.appId(table.build().platform(), answer))),
                    quote("com.example.app"),
                    "the project's files do not show it"));
        }
        return text.toString();
    }

    /** A debug key differs from desk to desk, so a shared file is no place for it. */
    private Optional<String> key(VariantTable table) {
        if (table.variant().development() || table.variant().debugKey()) {
            return Optional.empty();
        }
        return ask(
                "Which key signs " + table.name() + "? Give a certificate, a keystore or a SHA-1.",
                answer -> quote(keys.setting(answer)));
    }

    private static String line(String key, Optional<String> answer, String example, String meaning) {
        return answer.map(value -> key + " = " + value).orElse("# " + key + " = " + example + "  # " + meaning) + "\n";
    }

    private static String channel(String answer) {
        return switch (Texts.lower(answer)) {
            case "y", "yes" -> quote("play");
            case "n", "no" -> quote("direct");
            default -> throw new InputException("answer y or n");
        };
    }

    private String env(String answer) {
        Path variables = keys.file(answer).orElseThrow(() -> new InputException("there is no such file"));
        String value = "[" + quote(keys.relative(variables)) + "]";
        SettingsWriter.validate(file, "[variants.any]\nenv = " + value);
        return value;
    }

    /** Each question is asked once, and again only until its answer can be used. */
    private Optional<String> ask(String question, UnaryOperator<String> toValue) {
        return answers.computeIfAbsent(question, unasked -> {
            String prompt = question;
            while (true) {
                try {
                    return questions
                            .ask(prompt)
                            .map(String::strip)
                            .filter(answer -> !answer.isEmpty())
                            .map(toValue);
                } catch (InputException e) {
                    prompt = "That cannot be used: " + e.getMessage() + ".\n" + question;
                }
            }
        });
    }
}
