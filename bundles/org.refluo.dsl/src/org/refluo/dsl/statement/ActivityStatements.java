package org.refluo.dsl.statement;

import static org.refluo.dsl.statement.StatementType.Rule.NEEDS_YIELDS;
import static org.refluo.dsl.statement.StatementType.Rule.ONCE_PER_MATERIAL;
import static org.refluo.dsl.statement.StatementType.Rule.REPEATABLE;
import static org.refluo.dsl.statement.StatementType.Rule.SHIPS_MATERIALS;

import java.util.List;

/** The statements that say what a node does with materials, and their options. */
public final class ActivityStatements {
    public static final StatementType AMOUNT =
            option("amount", ValueKind.AMOUNT, "How much arises per site and period.");
    public static final StatementType INITIAL =
            option("initial", ValueKind.AMOUNT, "The stock of each site before the first period.");
    public static final StatementType FINAL =
            option("final", ValueKind.AMOUNT, "The stock that each site must hold after the last period.");
    public static final StatementType MIN = option(
            "min", ValueKind.AMOUNT, "The least per site and period. It does not bind while a candidate is closed.");
    public static final StatementType MAX = option("max", ValueKind.AMOUNT, "The most per site and period.");
    public static final StatementType COST = option("cost", ValueKind.COST, "Paid for each unit.");
    public static final StatementType PRICE = option("price", ValueKind.PRICE, "Earned for each unit accepted.");

    public static final StatementType UNBALANCED = option(
            "unbalanced",
            ValueKind.NONE,
            "The process may put out more or less mass than it takes, as when water, gas or reagents are not modelled.");

    public static final StatementType SUPPLIES = activity(
                    "supplies", "Material that arises at each site. All of it must leave.")
            .rules(ONCE_PER_MATERIAL, SHIPS_MATERIALS)
            .requiredOption(
                    AMOUNT,
                    "'supplies' needs an 'amount', all of which must leave. Add it, or write 'offers' to let the plan"
                            + " choose.")
            .options(COST)
            .template("with an amount", "supplies ${material} amount ${100}")
            .in(Block.SOURCE);

    public static final StatementType OFFERS = activity(
                    "offers", "Material that each site can deliver. The plan chooses how much leaves.")
            .rules(ONCE_PER_MATERIAL, SHIPS_MATERIALS)
            .options(MIN, MAX, COST)
            .template("up to a limit", "offers ${material} max ${100} cost ${0}")
            .in(Block.SOURCE);

    public static final StatementType PASSES = activity("passes", "Material that goes on unchanged.")
            .rules(ONCE_PER_MATERIAL, SHIPS_MATERIALS)
            .options(MAX, COST)
            .in(Block.FACILITY);

    public static final StatementType PROCESS = activity(
                    "process",
                    "Turns a material into others, with the yields after '->'. Several processes for one input are"
                            + " alternatives. With amounts, as in wood: 95%, nail: 5%, it is a recipe: each unit takes them all.")
            .rules(REPEATABLE, NEEDS_YIELDS)
            .options(MAX, option("cost", ValueKind.COST, "Paid for each unit processed."), UNBALANCED)
            .yields(
                    "What one unit becomes, such as hulk: 81%, parts: rest. One share may be 'rest', and 'after 2' delays one by two periods.")
            .template("with yields", "process ${input} cost ${0} -> ${product}: ${80%}, ${residue}: rest")
            .template(
                    "a recipe of several materials",
                    "process ${first}: ${90%}, ${second}: ${10%} cost ${0} -> ${product}: ${100%}")
            .in(Block.FACILITY);

    public static final StatementType STORES = activity(
                    "stores", "Material that can be kept from one period to the next.")
            .rules(ONCE_PER_MATERIAL)
            .options(
                    INITIAL,
                    option("min", ValueKind.AMOUNT, "The least stock at the end of each period."),
                    option("max", ValueKind.AMOUNT, "The most stock at the end of each period."),
                    FINAL,
                    option("cost", ValueKind.COST, "Paid for each unit in stock at the end of a period."))
            .template("with a first stock", "stores ${material} initial ${0} max ${100} cost ${0}")
            .in(Block.FACILITY);

    public static final StatementType ACCEPTS = activity("accepts", "Material that leaves the network here.")
            .rules(ONCE_PER_MATERIAL)
            .options(MIN, MAX, COST, PRICE)
            .yields("What comes back of each unit accepted and has to be shipped on, such as used: 25% after 1.")
            .template("at a price", "accepts ${material} price ${0}")
            .template("with returns", "accepts ${material} price ${0} -> ${returned}: ${25%} after ${1}")
            .in(Block.SINK);

    static final List<StatementType> ALL = List.of(SUPPLIES, OFFERS, PASSES, PROCESS, STORES, ACCEPTS);

    private ActivityStatements() {}

    private static StatementType.Builder activity(String keyword, String help) {
        return StatementType.of(keyword, ValueKind.MATERIALS, help);
    }

    private static StatementType option(String keyword, ValueKind value, String help) {
        return StatementType.of(keyword, value, help).asOption();
    }
}
