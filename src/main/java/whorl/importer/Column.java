package whorl.importer;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import whorl.model.Texts;

/** What a column of a team's own sheet can hold, and the headers that people give it. */
enum Column {
    PROJECT("(google|gcp|googlecloud|cloud|firebase)?project(id)?"),
    PROJECT_NAME("(gcp|firebase)?projectname"),
    PROJECT_NUMBER("(gcp|firebase)?project(number|no|nr|num)|(gcm)?senderid"),
    TYPE("(oauth)?(client|application|app)?type|kind"),
    PLATFORM("platform|os"),
    CLIENT_ID("(google)?(oauth(20?)?)?clientid|oauth(20?)?client"),
    NAME("(client|display)?name|label"),
    PACKAGE("(android)?(package|pkg)(name|id)?|applicationid"),
    BUNDLE("(ios)?bundle(id|identifier)?"),
    APP("appid(entifier)?|package(name)?(or)?bundle(id)?|bundle(id)?(or)?package(name)?"),
    SHA1("(signing)?(cert|certificate|key|fingerprint)?sha1(signing)?(cert|certificate)?(fingerprint|hash)?"),
    SHA256("(signing)?(cert|certificate|key|fingerprint)?sha256(signing)?(cert|certificate)?(fingerprint|hash)?"),
    FINGERPRINT("(signing)?(cert|certificate|key)?(fingerprint|thumbprint|hash)|sha"),
    ROLE("(key)?role|key(type|use)"),
    ORIGINS("(authori[sz]ed)?(javascript|js)?origins?"),
    REDIRECTS("(authori[sz]ed)?(redirect|callback)(s|ur[il]s?)?"),
    OWNER("(key)?owner"),
    NOTES("(key)?notes?"),
    EXPIRES("(cert|certificate|key)?(expires(on)?|(expiry|expiration)(date)?|validuntil)"),

    /** Headers that mean a package or a client ID in some sheets, and a name in others. */
    LOOSE_APP("app|application"),
    LOOSE_CLIENT("client|id");

    static final String HINT = "Name the columns in English, such as Project, Type, Client ID, Package and SHA-1";

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Pattern headers;

    Column(String headers) {
        this.headers = Pattern.compile(headers);
    }

    /** Without letter case, spaces and punctuation. */
    static String plain(String text) {
        return PUNCTUATION.matcher(Texts.lower(text)).replaceAll("");
    }

    static Optional<Column> named(String header) {
        String plain = plain(header);
        return Stream.of(values())
                .filter(column -> column.headers.matcher(plain).matches())
                .findFirst();
    }

    static boolean isHeader(List<String> names) {
        Set<Column> columns = EnumSet.noneOf(Column.class);
        names.forEach(name -> named(name)
                .or(() -> QualifiedColumn.named(name).map(QualifiedColumn::column))
                .ifPresent(columns::add));
        if (Stream.of(SHA1, SHA256, FINGERPRINT).noneMatch(columns::contains)) {
            columns.removeAll(EnumSet.of(OWNER, NOTES, EXPIRES)); // they describe a certificate
        }
        return columns.size() >= 2
                && Stream.of(CLIENT_ID, LOOSE_CLIENT, PACKAGE, BUNDLE, APP, SHA1, SHA256, FINGERPRINT)
                        .anyMatch(columns::contains)
                && !columns.equals(EnumSet.of(LOOSE_CLIENT, NAME));
    }
}
