package org.refluo.dsl.statement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The braces in which a statement may stand. */
public enum Block {
    SOURCE("network x { source x {"),
    FACILITY("network x { facility x {"),
    SINK("network x { sink x {"),
    SIZE("network x { sink x { size x {"),
    ROUTE("network x { route x -> x {");

    public static final List<Block> NODES = List.of(SOURCE, FACILITY, SINK);

    private final String opening;

    Block(String opening) {
        this.opening = opening;
    }

    /** The block of a declaration with this keyword. */
    public static Optional<Block> named(String keyword) {
        return Stream.of(values())
                .filter(block -> block.keyword().equals(keyword))
                .findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A text after which the parser stands in such a block. */
    public String opening() {
        return opening;
    }

    /** The braces that end a text which began with {@link #opening()}. */
    public String closing() {
        return " }".repeat((int) opening.chars().filter(sign -> sign == '{').count());
    }
}
