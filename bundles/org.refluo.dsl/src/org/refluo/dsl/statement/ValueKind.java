package org.refluo.dsl.statement;

/** What follows the words of a statement. */
public enum ValueKind {
    /** The words stand alone, or before options. */
    NONE("", "nothing"),
    /** A value that cannot be negative, such as an amount or a limit. */
    AMOUNT("1", ValueKind.A_VALUE),
    /** Money that is paid. It may be negative. */
    COST("1", ValueKind.A_VALUE),
    /** Money that is earned. It may be negative. */
    PRICE("1", ValueKind.A_VALUE),
    CONDITION("1", "a condition, such as period <= 3"),
    SIZE_NAME("x", "the name of a size, such as Large"),
    LINKS("x", "the name of a table of links, perhaps with a condition after 'where'"),
    MATERIALS("x", "a list of materials, such as glass, tyres"),
    /** {@code from}, a path and the options of a data file. */
    FILE("\"x\"", "a file's path, with any options after its quotes");

    public static final String A_VALUE = "a value, such as 100 or 0.4 * distance";

    private final String sample;
    private final String description;

    ValueKind(String sample, String description) {
        this.sample = sample;
        this.description = description;
    }

    /** The shortest text of this kind. */
    public String sample() {
        return sample;
    }

    /** For a message that asks for a text of this kind. */
    public String description() {
        return description;
    }

    public boolean isMoney() {
        return this == COST || this == PRICE;
    }
}
