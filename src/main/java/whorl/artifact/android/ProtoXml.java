package whorl.artifact.android;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parses the compiled XML of one app bundle, whose modules share a limit. */
public final class ProtoXml {
    private static final int MOST_NODES = 500_000;
    private static final int NODE_ELEMENT = 1;
    private static final int ELEMENT_NAME = 3;
    private static final int ELEMENT_ATTRIBUTE = 4;
    private static final int ELEMENT_CHILD = 5;
    private static final int NAMESPACE = 1;
    private static final int NAME = 2;
    private static final int TEXT = 3;
    private static final int RESOURCE_ID = 5;
    private static final int COMPILED = 6;

    private int nodes;

    /** The root element. */
    public Element parse(String name, byte[] content) {
        Proto node = new Proto(name, content);
        return element(node.message(NODE_ELEMENT).orElseThrow(() -> node.refuse("has no elements")), 1);
    }

    private Element element(Proto element, int depth) {
        if (depth > BinaryXml.DEEPEST) {
            throw element.refuse("is nested deeper than the limit of " + BinaryXml.DEEPEST + " elements");
        }
        List<Proto> attributes = element.messages(ELEMENT_ATTRIBUTE);
        nodes += 1 + attributes.size();
        if (nodes > MOST_NODES) {
            throw element.refuse("is past the limit of " + MOST_NODES + " elements and attributes in a bundle");
        }
        List<Element> children = new ArrayList<>();
        for (Proto node : element.messages(ELEMENT_CHILD)) {
            node.message(NODE_ELEMENT).ifPresent(child -> children.add(element(child, depth + 1)));
        }
        return new Element(
                element.text(ELEMENT_NAME),
                attributes.stream()
                        .flatMap(attribute -> attribute(attribute).stream())
                        .toList(),
                List.copyOf(children));
    }

    private static Optional<Element.Attribute> attribute(Proto attribute) {
        int id = attribute.number(RESOURCE_ID);
        String name = attribute.text(NAME);
        Value text = new Value.Text(attribute.text(TEXT));
        if (id >>> 24 == BinaryXml.FRAMEWORK_PACKAGE) {
            return attribute
                    .message(COMPILED)
                    .map(ProtoItem::value)
                    .orElse(Optional.of(text))
                    .map(value -> new Element.Attribute(id, name, value));
        }
        return attribute.text(NAMESPACE).isEmpty() && !name.isEmpty()
                ? Optional.of(new Element.Attribute(0, name, text))
                : Optional.empty();
    }
}
