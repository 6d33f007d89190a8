package whorl.importer;

import whorl.io.JsonNode;

/** One kind of JSON file. */
interface JsonFormat {
    String kind();

    boolean recognises(JsonNode root);

    void read(JsonNode root, Collected found);
}
