package whorl.artifact.code;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import whorl.io.ByteSearch;
import whorl.libraries.internal.Libraries;
import whorl.libraries.internal.Library;
import whorl.model.FoundClientId;
import whorl.model.FoundClientId.Origin;
import whorl.model.InputException;
import whorl.model.Names;
import whorl.model.SignInLibrary;

/** What the markers in one file show. For one thread. */
final class FileClues {
    static final int MOST_IDS = 1000;
    private static final int MOST_EXCERPTS = 20_000;
    private static final Pattern REVERSED_REST = Pattern.compile("[0-9]{1,20}(-[a-z0-9_]{1,100})?:/[\\w/.-]{0,100}");
    private static final Pattern REVERSED_END = Pattern.compile("googleusercontent\\.apps\\.[\\w-]*+$");
    private static final int USUAL_LENGTH = 32;
    private static final Pattern USUAL_ID = Pattern.compile("[0-9]{8,}-[a-z0-9]{32}");
    private static final Pattern HOST_REST = Pattern.compile("[a-zA-Z.]{1,40}");
    private static final Pattern SCHEME = Pattern.compile("(?<![\\w.])[A-Za-z]\\w*+(\\.\\w++)++$");
    private static final Pattern PATH = Pattern.compile("[\\w/.-]{0,100}");
    private static final Pattern APP_ID_START = Pattern.compile("1:([0-9]{1,20})$");

    /** How the strings of a file are delimited. */
    enum Form {
        /** A string table gives their exact ends. */
        TABLE,
        TEXT,
        /** A length or a zero byte stands between them. */
        BINARY
    }

    final Set<FoundClientId> ids = new LinkedHashSet<>();
    final Set<Library> libraries = new HashSet<>();
    /** The marks of libraries that it holds, and of the classes that are asked about, those that it defines. */
    final Set<String> marks = new HashSet<>();

    final Set<String> redirects = new LinkedHashSet<>();
    final Set<String> iosProjects = new HashSet<>();

    /** Why the file could not be read to its end. */
    @Nullable
    String unread;

    boolean definesProvider;
    boolean hermes;

    private final String place;
    private final Set<String> androidProjects = new HashSet<>();
    private final Set<String> configKeys = new HashSet<>();
    private Origin origin;
    private int excerpts;

    FileClues(String place, Origin origin) {
        this.place = place;
        this.origin = origin;
    }

    /** For a file whose content shows what its name did not. */
    void setOrigin(Origin origin) {
        this.origin = origin;
    }

    /** Takes a match in the string, or the stretch of a file, that lies between {@code from} and {@code to}. */
    void add(ByteSearch.Match match, byte[] bytes, int from, int to, Form form) {
        Marker marker = Marker.of(match);
        if (marker.library() != null) {
            libraries.add(marker.library());
            marks.add(marker.text());
            return;
        }
        if (marker.isClass()) {
            return;
        }
        if (marker.text().equals(Marker.SUFFIX_START) && !followsAnId(bytes, from, match.start())) {
            return;
        }
        switch (marker.text()) {
            case Marker.JSON_PROJECT, Marker.JSON_CLIENTS, Marker.PLIST_CLIENT -> configKeys.add(marker.text());
            case Marker.UNITY_SAMPLE_ID -> {
                FoundClientId sample = found(marker.text(), null);
                if (sample.isInUnityScene()) {
                    ids.add(sample);
                }
            }

            default -> {
                if (++excerpts > MOST_EXCERPTS || ids.size() > MOST_IDS) {
                    throw new InputException("holds more client IDs and redirects than the limit of " + MOST_IDS);
                }
                Excerpt excerpt = Excerpt.around(match, bytes, from, to, form == Form.TABLE);
                if (form != Form.TEXT || !excerpt.inComment()) {
                    add(marker.text(), excerpt, form);
                }
            }
        }
    }

    private void add(String marker, Excerpt excerpt, Form form) {
        Optional<Excerpt> literal = form == Form.BINARY ? Optional.empty() : excerpt.literal();
        switch (marker) {
            case Marker.ID_SUFFIX -> addId(excerpt, literal);
            case Marker.SUFFIX_START -> addMisspeltId(excerpt);
            case Marker.REVERSED_PREFIX -> {
                Matcher rest = REVERSED_REST.matcher(excerpt.after());
                if (rest.lookingAt()) {
                    redirects.add(marker + rest.group());
                }
            }
            case Marker.REDIRECT_PATH -> addRedirect(excerpt);
            case Marker.AUTO_DETECT -> {
                if (origin == Origin.JAVASCRIPT
                        && literal.filter(one -> (one.before() + one.after()).isEmpty())
                                .isPresent()) {
                    libraries.add(Libraries.of(SignInLibrary.AUTO_DETECT));
                }
            }
            default -> {
                Matcher number = APP_ID_START.matcher(excerpt.before());
                if (number.find()) {
                    (marker.equals(Marker.IOS_APP_ID) ? iosProjects : androidProjects).add(number.group(1));
                }
            }
        }
    }

    private void addId(Excerpt excerpt, Optional<Excerpt> literal) {
        int start = excerpt.idStart();
        Excerpt value = literal.filter(one -> start < 0 ? one.isPlaceholder() : one.isOnlyAnId())
                .orElse(null);
        if (value != null) {
            String name = excerpt.nameBefore(
                    excerpt.before().length() - value.before().length());
            ids.add(found(value.before() + Marker.ID_SUFFIX + value.after(), name));
        } else if (start >= 0) {
            ids.add(found(excerpt.before().substring(start) + Marker.ID_SUFFIX, excerpt.nameBefore(start)));
        }
    }

    private void addMisspeltId(Excerpt excerpt) {
        Matcher rest = HOST_REST.matcher(excerpt.after());
        int start = excerpt.idStart();
        if (start >= 0 && rest.lookingAt() && !(Marker.SUFFIX_START + excerpt.after()).startsWith(Marker.ID_SUFFIX)) {
            String id = excerpt.before().substring(start);
            if (USUAL_ID.matcher(id).matches()) {
                ids.add(found(id + Marker.SUFFIX_START + rest.group(), excerpt.nameBefore(start)));
            }
        }
    }

    /** Spares an excerpt for each of the many package names that hold ".apps.". */
    private static boolean followsAnId(byte[] bytes, int from, int at) {
        return at - from > USUAL_LENGTH && bytes[at - USUAL_LENGTH - 1] == '-';
    }

    private FoundClientId found(String id, @Nullable String name) {
        return new FoundClientId(id, origin, name == null ? place : place + " (" + name + ")", name);
    }

    private void addRedirect(Excerpt excerpt) {
        Matcher scheme = SCHEME.matcher(excerpt.before());
        Matcher path = PATH.matcher(excerpt.after());
        if (REVERSED_END.matcher(excerpt.before()).find()) {
            return; // taken by its own marker
        }
        if (scheme.find() && path.lookingAt()) {
            redirects.add(scheme.group() + Marker.REDIRECT_PATH + path.group());
        } else if (origin == Origin.JAVASCRIPT && excerpt.after().startsWith("redirect")) {
            libraries.add(Libraries.of(SignInLibrary.EXPO_AUTH_SESSION)); // it puts the app's ID in front at run time
        }
    }

    /** Called at the file's end. Marks the IDs of a config file, whether it is this file or was bundled into it. */
    void finish() {
        boolean json = configKeys.contains(Marker.JSON_PROJECT) && configKeys.contains(Marker.JSON_CLIENTS);
        boolean plist = configKeys.contains(Marker.PLIST_CLIENT) && place.endsWith(".plist");
        List<FoundClientId> all = List.copyOf(ids);
        ids.clear();
        for (FoundClientId found : all) {
            boolean bundled = json
                    && origin == Origin.JAVASCRIPT
                    && androidProjects.contains(
                            Names.numberInClientId(found.id()).orElse(""))
                    && (found.name() == null || found.name().equals("client_id"));
            boolean listed = origin == Origin.ASSET ? json || plist : bundled;
            ids.add(listed ? new FoundClientId(found.id(), Origin.CONFIG_FILE, place, null) : found);
        }
        if (origin != Origin.DART) {
            iosProjects.clear();
        }
    }
}
