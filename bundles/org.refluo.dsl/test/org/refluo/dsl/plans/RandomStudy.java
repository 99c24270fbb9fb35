package org.refluo.dsl.plans;

import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text of a small seeded model that mixes all statements of a network. One seed gives the same study in any system
 * of units. A tip takes anything at a high cost, so most have a plan.
 */
final class RandomStudy {
    private final Random random;
    private final UnitSystem system;
    private final boolean uncertain;

    /**
     * @param mass what a tonne is written as
     * @param money what a euro is written as
     * @param trace what a piece of the gold that a process yields is written as
     * @param noLimit what is written, in tonnes, where there is no limit; 0 for nothing
     */
    record UnitSystem(double mass, double money, double trace, double noLimit) {
        static final UnitSystem PLAIN = new UnitSystem(1, 1, 1, 0);
    }

    private RandomStudy(long seed, UnitSystem system, boolean uncertain) {
        random = new Random(new Random(seed).nextLong());
        this.system = system;
        this.uncertain = uncertain;
    }

    /** @param method a plan method, or {@code trade-off} */
    static String text(long seed, String method, UnitSystem system) {
        RandomStudy study = new RandomStudy(
                seed, system, Set.of("interval", "cuts", "satisfaction").contains(method));
        return study.network() + study.plan(method);
    }

    private String network() {
        boolean supplied = random.nextInt(4) > 0;
        return String.join(
                "\n",
                "material waste, metal, residue",
                "material gold counted",
                "parameter level = 1",
                "scenario Low { level: 0.55 }  scenario Mid  scenario High { level: 1.4 }",
                table("Towns (tonnes, x)", 2, () -> mass(60, 140) + ", " + number(0, 10)),
                table(
                        "Plots (old, room, fee, x)",
                        2,
                        () -> random.nextInt(2) + ", " + mass(90, 260) + ", " + money(300, 2500) + ", "
                                + number(0, 10)),
                table("Mints (fee, bid)", 2, () -> money(20, 200) + ", " + gold(20, 60)),
                "network N {",
                "  periods " + (1 + random.nextInt(2)),
                "  source Town at Towns { "
                        + (supplied
                                ? "supplies waste amount tonnes * level"
                                : "offers waste cost " + rate(20, 30) + " max tonnes * level")
                        + " }",
                "  source Trader { " + maybe(3, "opening cost " + money(50, 400)) + " offers waste cost " + rate(70, 90)
                        + noLimit("max") + " }",
                "  facility Plant at Plots { " + plant() + " }",
                "  sink Mill { accepts metal price " + rate(30, 60) + " min " + soft(mass(20, 150)) + noLimit("max")
                        + maybe(5, " -> waste: 20% after 1") + " }",
                "  sink Mint at Mints { " + maybe(2, "opening cost fee") + " accepts gold price bid }",
                "  sink Tip { accepts residue cost " + rate(5, 12) + "  accepts waste cost " + rate(40, 90)
                        + noLimit("capacity") + " }",
                "  route Town -> Plant { cost " + rate(1, 3) + " * (1 + (from.x - to.x) ^ 2 / 20) " + link() + " }",
                "  route Trader -> Plant { cost " + rate(0.1, 1) + " * to.x " + maybe(4, "single") + noLimit("max")
                        + " }",
                "  route Plant -> Mill { cost " + rate(0.1, 1) + " * from.x " + maybe(3, "max " + soft(mass(80, 150)))
                        + " }",
                "  route Plant -> Mint",
                "  route Town, Plant, Mill -> Tip { cost " + rate(1, 4) + " }",
                maybe(3, "  require inflow(Mill) / inflow(Plant) >= " + soft(number(0.3, 0.45))),
                maybe(4, "  require spending(Plant) <= " + soft(money(6000, 12000))),
                "  indicator tipped = inflow(Tip)",
                "}\n");
    }

    private String plant() {
        String design = switch (random.nextInt(6)) {
            case 0 -> "opening cost fee" + noLimit("capacity");
            case 1 ->
                "size Small { capacity " + soft("room / 2")
                        + " opening cost fee / 1.5 } size Large { capacity room * 1.3 opening cost fee * 1.2 }";
            case 2 ->
                "opening cost fee  capacity " + soft("room / 2") + " expansion cost " + rate(3, 9) + noLimit("max");
            case 3 -> "opening cost fee  capacity " + soft("room") + " minimum " + mass(20, 60);
            default -> "opening cost fee  capacity " + soft("room");
        };
        return design
                + " fixed cost " + money(20, 200)
                + maybe(4, " existing where old  closing cost " + money(10, 90))
                + maybe(3, " stores waste cost " + rate(1, 4) + " max " + mass(20, 60) + " final 0")
                + " process waste cost " + soft(rate(8, 14)) + " -> metal: " + number(0.5, 0.7)
                + ", residue: rest, gold: "
                + random.nextDouble(0.05, 0.2) * system.trace() / system.mass();
    }

    private String link() {
        return switch (random.nextInt(7)) {
            case 0 -> "single";
            case 1 -> "fixed cost " + money(20, 200);
            case 2 -> "min " + mass(30, 60);
            case 3 -> "load " + mass(50, 90) + " trip cost " + money(10, 60);
            default -> "";
        };
    }

    private String plan(String method) {
        String objective = random.nextBoolean() ? "maximize profit" : "minimize cost";
        return switch (method) {
            case "trade-off" -> "plan P of N { " + objective + "  minimize tipped  points: 3 }";
            case "cuts" -> "plan P of N by cuts { " + objective + "  levels: 0.5 }";
            case "stochastic", "regret" -> "plan P of N by " + method + " { " + objective + "  scenarios Low, High }";
            default -> "plan P of N by " + method + " { " + objective + " }";
        };
    }

    private String table(String heading, int rows, Supplier<String> row) {
        return IntStream.range(0, rows)
                .mapToObj(number -> heading.charAt(0) + "" + number + ": " + row.get())
                .collect(Collectors.joining("  ", "locations " + heading + " { ", " }"));
    }

    private String maybe(int oneIn, String text) {
        return random.nextInt(oneIn) == 0 ? text : "";
    }

    private String noLimit(String keyword) {
        return system.noLimit() == 0 ? "" : " " + keyword + " " + system.noLimit() * system.mass();
    }

    private String soft(String value) {
        return uncertain ? "[0.8 * " + value + ", 1.1 * " + value + "]" : value;
    }

    private String number(double least, double most) {
        return String.valueOf(random.nextDouble(least, most));
    }

    private String mass(double least, double most) {
        return number(least * system.mass(), most * system.mass());
    }

    private String money(double least, double most) {
        return number(least * system.money(), most * system.money());
    }

    private String rate(double least, double most) {
        return money(least / system.mass(), most / system.mass());
    }

    private String gold(double least, double most) {
        return money(least / system.trace(), most / system.trace());
    }
}
