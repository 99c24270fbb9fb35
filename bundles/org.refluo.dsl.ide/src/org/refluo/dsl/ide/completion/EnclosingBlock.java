package org.refluo.dsl.ide.completion;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;

/** What stands around a statement. */
enum EnclosingBlock {
    FILE(
            "",
            "import units parameter scenario scale criterion locations links roads layer weights ratings ranking material network plan"),
    UNITS("units {", ""),
    SCENARIO("scenario x {", ""),
    SCALE("scale x {", ""),
    CRITERION("criterion x {", ""),
    LOCATIONS("locations x {", "judge"),
    WEIGHTS("weights x {", "judge"),
    JUDGE("weights x { judge x {", ""),
    RATINGS("ratings x {", "judge"),
    /** That of a judge who rates locations, in ratings or in a location set. */
    SITE_JUDGE("ratings x { judge x {", ""),
    RANKING("ranking x {", "scenarios sweep"),
    PLAN("plan x {", "minimize maximize scenarios sweep require"),
    NETWORK("network x {", "source facility sink route indicator require periods"),
    SOURCE(Block.SOURCE),
    FACILITY(Block.FACILITY),
    SINK(Block.SINK),
    SIZE(Block.SIZE),
    ROUTE(Block.ROUTE);

    /** A text after which the parser stands in such a block. */
    final String opening;

    /** Those that start a valid statement here, the most used first. The grammar allows more. */
    final List<String> keywords;

    EnclosingBlock(String opening, String keywords) {
        this.opening = opening;
        this.keywords = keywords.isEmpty() ? List.of() : List.of(keywords.split(" "));
    }

    EnclosingBlock(Block block) {
        opening = block.opening();
        keywords = Statements.in(block).stream().map(StatementType::keyword).toList();
    }

    /** The block of a declaration with this keyword. */
    static Optional<EnclosingBlock> of(String keyword) {
        return Stream.of(values())
                .filter(block -> block.keyword().equals(keyword))
                .findFirst();
    }

    /** The block that a brace opens after this keyword, within this one. */
    EnclosingBlock inner(String keyword) {
        return keyword.equals("judge") && this != WEIGHTS
                ? SITE_JUDGE
                : of(keyword).orElse(this);
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The descriptions of its statements, if it is the block of a node or a route. */
    List<StatementType> statements() {
        return Block.named(keyword()).map(Statements::in).orElse(List.of());
    }

    Optional<StatementType> statement(String keyword) {
        return Block.named(keyword()).flatMap(block -> Statements.find(block, keyword));
    }
}
