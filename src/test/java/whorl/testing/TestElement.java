package whorl.testing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An element for a {@link TestApk}'s manifest. A value is a String, an Integer, a Boolean or "@string/name". */
public final class TestElement {
    /** The low half of each attribute's resource ID. */
    private static final String IDS = """
            label=0001 icon=0002 name=0003 permission=0006 enabled=000e debuggable=000f exported=0010 priority=001c
            value=0024 resource=0025 mimeType=0026 scheme=0027 host=0028 port=0029 path=002a pathPrefix=002b
            pathPattern=002c targetActivity=0202 minSdkVersion=020c versionCode=021b versionName=021c order=01ea
            targetSdkVersion=0270 maxSdkVersion=0271 testOnly=0272 fragment=02e3 ssp=03e3 sspPrefix=03e4 sspPattern=03e5
            autoVerify=04ee roundIcon=052c targetSandboxVersion=054c isFeatureSplit=055b versionCodeMajor=0576
            pathSuffix=061e sspSuffix=061f pathAdvancedPattern=0620 sspAdvancedPattern=0621 allow=068e query=068f
            queryPrefix=0690 queryPattern=0691 queryAdvancedPattern=0692 querySuffix=0693 fragmentPrefix=0694
            fragmentPattern=0695 fragmentAdvancedPattern=0696 fragmentSuffix=0697 hasCode=000c""";

    private static final Map<String, Integer> ID_BY_NAME = Arrays.stream(IDS.split("\\s"))
            .map(pair -> pair.split("="))
            .collect(toMap(pair -> pair[0], pair -> 0x01010000 | Integer.parseInt(pair[1], 16)));

    final String name;
    /** In the order of their IDs, which Android relies on. */
    final Map<String, Object> android = new TreeMap<>(Comparator.comparing(TestElement::id));

    final Map<String, Object> plain = new LinkedHashMap<>();
    final List<TestElement> children = new ArrayList<>();

    private TestElement(String name) {
        this.name = name;
    }

    public static TestElement named(String name) {
        return new TestElement(name);
    }

    /** An exported activity with a verified https filter for these paths. */
    public static TestElement appLink(String activity, String host, String... pathPrefixes) {
        TestElement filter = named("intent-filter")
                .android("autoVerify", true)
                .with(
                        named("action").android("name", "android.intent.action.VIEW"),
                        named("category").android("name", "android.intent.category.DEFAULT"),
                        named("category").android("name", "android.intent.category.BROWSABLE"),
                        named("data").android("scheme", "https").android("host", host));
        for (String prefix : pathPrefixes) {
            filter.with(named("data").android("pathPrefix", prefix));
        }
        return named("activity")
                .android("name", activity)
                .android("exported", true)
                .with(filter);
    }

    /** Sets an attribute in Android's namespace. */
    public TestElement android(String attribute, Object value) {
        android.put(attribute, value);
        return this;
    }

    /** Sets an attribute without a namespace. */
    public TestElement plain(String attribute, Object value) {
        plain.put(attribute, value);
        return this;
    }

    public TestElement with(TestElement... more) {
        children.addAll(List.of(more));
        return this;
    }

    static int id(String attribute) {
        return requireNonNull(ID_BY_NAME.get(attribute), attribute);
    }
}
