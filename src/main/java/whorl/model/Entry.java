package whorl.model;

/** A fact with its source. */
public record Entry(Fact fact, Source source) {}
