package whorl.artifact.android;

import java.util.List;
import java.util.Optional;

/** An element of a manifest, whichever format it came from. */
public record Element(String name, List<Attribute> attributes, List<Element> children) {
    /** An {@code android:} attribute is known by its resource ID, as its name may be blanked; others have ID 0. */
    public record Attribute(int id, String name, Value value) {}

    public Optional<Value> attribute(int id) {
        return attributes.stream()
                .filter(attribute -> attribute.id() == id)
                .findFirst()
                .map(Attribute::value);
    }

    /** An attribute outside Android's namespace, such as {@code package}. */
    public Optional<Value> attribute(String plainName) {
        return attributes.stream()
                .filter(attribute -> attribute.id() == 0 && attribute.name().equals(plainName))
                .findFirst()
                .map(Attribute::value);
    }

    public List<Element> children(String childName) {
        return children.stream().filter(child -> child.name().equals(childName)).toList();
    }
}
