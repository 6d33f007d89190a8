package whorl.artifact.android;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import whorl.io.Config;
import whorl.model.AndroidBuild;
import whorl.model.ManifestExtras;
import whorl.testing.Builds;

class FiltersByApiLevelTest {
    @Test
    void aHostThatDiffersByApiLevelIsReadForEach() {
        Resources resources = new Resources() {
            @Override
            public List<Variant> variants(int id) {
                return List.of(
                        new Variant(new Config("", 0, 0, false), new Value.Text("old.example")),
                        new Variant(new Config("", 0, 31, false), new Value.Text("new.example")));
            }

            @Override
            public Optional<Value> find(String type, String name) {
                return Optional.empty();
            }
        };
        Element data = new Element(
                "data",
                List.of(
                        new Element.Attribute(0x01010027, "", new Value.Text("https")),
                        new Element.Attribute(0x01010028, "", new Value.Reference(1))),
                List.of());
        Element activity =
                new Element("activity", List.of(), List.of(new Element("intent-filter", List.of(), List.of(data))));
        List<AppManifest> manifests = List.of(new AppManifest(
                new Element(
                        "manifest",
                        List.of(new Element.Attribute(0, "package", new Value.Text("a.b"))),
                        List.of(new Element("application", List.of(), List.of(activity)))),
                resources));
        AndroidBuild plain = Builds.apk();
        AndroidBuild build = AndroidBuild.builder()
                .file("")
                .kind("apk")
                .packageName("a.b")
                .versionCode(1)
                .sdk(plain.sdk())
                .google(plain.google())
                .signing(plain.signing())
                .filters(FilterReader.read(manifests))
                .extras(new ManifestExtras(Map.of(), FilterReader.readOlder(manifests), Map.of()))
                .build();

        assertThat(Stream.of(30, 31)
                        .map(api -> build.onApi(api)
                                .filters()
                                .get(0)
                                .authorities()
                                .get(0)
                                .host()))
                .containsExactly("old.example", "new.example");
    }
}
