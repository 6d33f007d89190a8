package whorl.model.internal;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Masks secrets in whatever Whorl shows or keeps: by their shape, and by the values that it met in a project's files.
 * Those values stay in this process's memory only.
 */
public final class Secrets {
    private static final String MASK = "[hidden]";
    private static final String NAME =
            "(?i:password|passwd|passphrase|[_.]pass|[_.]pwd|secret|secret_?key|private_?key)(?:_\\w{1,24}+)?";
    private static final Pattern CLIENT_SECRET = Pattern.compile("(?i)GOCSPX-[\\w-]++");
    private static final Pattern PRIVATE_KEY = Pattern.compile(
            "(?s)-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----.*?(?:-----END [A-Z ]{0,20}PRIVATE KEY-----|\\z)");
    /** The punctuation that ends a word is the sentence's. */
    private static final Pattern ASSIGNED = Pattern.compile("(" + NAME + " ?= ?[\"']?)\\S*[^\\s.,;:)\"']");

    private static final Pattern ENTRY = Pattern.compile(NAME + "[ \\t]*+[=:][ \\t]*+[\"']?([^\\r\\n\"']{1,256}+)");
    private static final Pattern NEXT_ENTRY = Pattern.compile("\\\\n|\\s\\w++=|\\s#|\\s//");
    /** To mask a password such as "android" wherever that word stands would give it away, and spoil the report. */
    private static final Pattern ORDINARY =
            Pattern.compile(".{0,7}|[A-Z]?[a-z]{1,13}|[$].*|.*googleusercontent.*|.*\\.(json|plist|properties)");

    private static final int MOST_VALUES = 1000;
    /** The longest first, since one may hold another. */
    private static final Set<String> MET = new ConcurrentSkipListSet<>(
            Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()));

    private Secrets() {}

    /** Notes the secrets in a file of names and values, also where its lines ran together. */
    public static void learn(String text) {
        Matcher entry = ENTRY.matcher(text);
        for (int from = 0; MET.size() < MOST_VALUES && entry.find(from); from = entry.start(1)) {
            String value = NEXT_ENTRY.split(entry.group(1), 2)[0].strip();
            if (!ORDINARY.matcher(value).matches()) {
                MET.add(value);
            }
        }
    }

    public static String mask(String text) {
        String result = text.contains("PRIVATE KEY") ? PRIVATE_KEY.matcher(text).replaceAll(MASK) : text;
        for (String value : MET) {
            result = result.replace(value, MASK);
        }
        if (result.indexOf('=') >= 0) {
            result = ASSIGNED.matcher(result).replaceAll("$1" + MASK);
        }
        return CLIENT_SECRET.matcher(result).replaceAll("GOCSPX-" + MASK);
    }

    /** Masks each text at any depth of records, lists and maps, so that a field that is added later is covered too. */
    @SuppressWarnings("unchecked") // each part is replaced by one of its own type
    public static <T> List<T> maskAll(List<T> items) {
        return (List<T>) requireNonNull(masked(items));
    }

    private static @Nullable Object masked(@Nullable Object value) {
        if (value instanceof String text) {
            return mask(text);
        }
        if (value instanceof List<?> list) {
            List<@Nullable Object> items = new ArrayList<>();
            list.forEach(item -> items.add(masked(item)));
            return items.equals(list) ? list : Collections.unmodifiableList(items);
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
            map.forEach((key, item) -> entries.put(key, masked(item)));
            return entries.equals(map) ? map : entries;
        }
        return value instanceof Record record ? maskedRecord(record) : value;
    }

    private static Object maskedRecord(Record record) {
        RecordComponent[] components = record.getClass().getRecordComponents();
        List<@Nullable Object> parts = new ArrayList<>();
        try {
            for (RecordComponent component : components) {
                Method accessor = component.getAccessor();
                accessor.setAccessible(true);
                parts.add(accessor.invoke(record));
            }
            List<@Nullable Object> clean = maskAll(parts);
            if (clean.equals(parts)) {
                return record;
            }
            Constructor<?> constructor = record.getClass()
                    .getDeclaredConstructor(
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(clean.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
