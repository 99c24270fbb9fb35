package org.refluo.dsl.ide.completion;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.scoping.Statements;

/** What stands around a statement. */
enum EnclosingBlock {
    FILE("", "import units parameter scenario scale criterion locations weights ranking material network plan"),
    UNITS("units {", ""),
    SCENARIO("scenario x {", ""),
    SCALE("scale x {", ""),
    CRITERION("criterion x {", ""),
    LOCATIONS("locations x {", ""),
    WEIGHTS("weights x {", "judge"),
    JUDGE("weights x { judge x {", ""),
    RANKING("ranking x {", "scenarios sweep"),
    PLAN("plan x {", "minimize maximize scenarios sweep"),
    NETWORK("network x {", "source facility sink route indicator require periods"),
    SOURCE("network x { source x {", nodeKeywords("source")),
    FACILITY("network x { facility x {", nodeKeywords("facility")),
    SINK("network x { sink x {", nodeKeywords("sink")),
    ROUTE("network x { route x -> x {", "cost max within carrying distances costs single");

    /** A text after which the parser stands in such a block. */
    final String opening;

    /** Those that start a valid statement here, the most used first. The grammar allows more. */
    final List<String> keywords;

    EnclosingBlock(String opening, String keywords) {
        this.opening = opening;
        this.keywords = keywords.isEmpty() ? List.of() : List.of(keywords.split(" "));
    }

    /** The block of a declaration with this keyword. */
    static Optional<EnclosingBlock> of(String keyword) {
        return Stream.of(values())
                .filter(block -> block.keyword().equals(keyword))
                .findFirst();
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String nodeKeywords(String node) {
        return String.join(" ", Statements.activitiesOf(node)) + " capacity opening fixed available";
    }
}
