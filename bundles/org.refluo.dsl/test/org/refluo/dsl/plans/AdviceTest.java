package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;

/** Whoever edits a model as the explanation of an infeasible run says, digit for digit, gets a plan. */
class AdviceTest {
    /** For a longer check: {@code -Drefluo.seeds=1000}. */
    private static final int SEEDS = Integer.getInteger("refluo.seeds", 60);

    private static final String NUMBER = "(-?[\\d,.]*\\d(?:e-?\\d+)?)";
    private static final Pattern LINE = Pattern.compile("(?i)(raise|lower|remove) .*?\\(line (\\d+)\\)(.*)");
    private static final Pattern BY = Pattern.compile("^ by " + NUMBER);
    private static final Pattern TO = Pattern.compile("^ from \\S+ to " + NUMBER + "(%?)");

    @Test
    void followingTheAdviceGivesAPlan() {
        int infeasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            List<String> lines =
                    new ArrayList<>(model(new Random(seed * 7919L)).lines().toList());
            Solution before = PlannedModels.solve(String.join("\n", lines));
            if (before.status() != SolveStatus.OPTIMAL) {
                assertThat(before.status()).as("seed %d", seed).isEqualTo(SolveStatus.INFEASIBLE);
                String advice = Objects.requireNonNull(before.explanation()).text();
                advice.lines().filter(line -> line.startsWith("- ")).forEach(line -> follow(line, lines));
                assertThat(PlannedModels.solve(String.join("\n", lines)).status())
                        .as("seed %d: %s%n%s", seed, advice, String.join("\n", lines))
                        .isEqualTo(SolveStatus.OPTIMAL);
                infeasible++;
            }
        }
        assertThat(infeasible).isGreaterThan(SEEDS / 2);
    }

    @Test
    void aShortfallIsRoundedUp() {
        assertThat(advice("""
                network N { source S { supplies w amount 17345.3 } sink K { accepts w capacity 15000 } route S -> K }
                """)).contains("Raise the capacity of K (line 2) by 2,346.");
    }

    @Test
    void aQuotaOverZeroIsNotToldToMove() {
        assertThat(advice("""
                network N { periods 2  source S { supplies w amount 70 }
                  sink K { accepts w available series(1, 0) }  sink L { accepts w }  route S -> K, L
                  require inflow(L) / inflow(K) <= 40% }
                """))
                .contains("In period 2", "Its denominator is 0", "Remove the requirement (line 4)")
                .doesNotContain("Raise");
    }

    private static String advice(String network) {
        Solution solution = PlannedModels.solve("material w\n" + network + "plan P of N { minimize cost }");
        return Objects.requireNonNull(solution.explanation()).text();
    }

    /** Each value that can be advised to move ends its line. */
    private static void follow(String advice, List<String> lines) {
        Matcher found = LINE.matcher(advice);
        assertThat(found.find()).as(advice).isTrue();
        int index = Integer.parseInt(found.group(2)) - 1;
        String line = lines.get(index);
        Matcher by = BY.matcher(found.group(3));
        Matcher to = TO.matcher(found.group(3));
        if (found.group(1).equalsIgnoreCase("remove")) {
            lines.set(index, "");
        } else if (by.find()) {
            int end = line.lastIndexOf(' ') + 1;
            BigDecimal step = new BigDecimal(by.group(1).replace(",", ""));
            BigDecimal value = new BigDecimal(line.substring(end));
            lines.set(
                    index,
                    line.substring(0, end)
                            + value.add(found.group(1).equalsIgnoreCase("raise") ? step : step.negate())
                                    .toPlainString());
        } else {
            assertThat(to.find()).as(advice).isTrue();
            lines.set(
                    index,
                    line.substring(0, line.lastIndexOf(' ') + 1) + to.group(1).replace(",", "") + to.group(2));
        }
    }

    private static String model(Random random) {
        double tonne = Math.pow(10, random.nextInt(-6, 8));
        double euro = Math.pow(10, random.nextInt(-6, 8));
        BiFunction<Double, Double, String> between =
                (least, most) -> new BigDecimal(random.nextDouble(least, most), new MathContext(7)).toPlainString();
        BiFunction<Integer, Integer, String> mass = (least, most) -> between.apply(least * tonne, most * tonne);
        Supplier<String> rate = () -> between.apply(euro / tonne, 9 * euro / tonne);
        Supplier<String> candidate =
                () -> random.nextBoolean() ? "opening cost " + between.apply(100 * euro, 900 * euro) : "";
        UnaryOperator<String> maybe = text -> random.nextInt(3) == 0 ? text : "";
        return String.join(
                "\n",
                "material waste, metal, slag",
                "network N {",
                "source Town { supplies waste amount " + mass.apply(80, 200),
                "} facility A { " + candidate.get() + " process waste cost " + rate.get()
                        + " -> metal: 63%, slag: rest",
                "capacity " + mass.apply(30, 120),
                maybe.apply("minimum " + mass.apply(40, 90)),
                "} facility B { " + candidate.get() + " process waste cost " + rate.get()
                        + " -> metal: 31%, slag: rest",
                "capacity " + mass.apply(30, 120),
                "} sink Mill { available " + (random.nextInt(8) == 0 ? 0 : 1) + " accepts metal",
                maybe.apply("min " + mass.apply(40, 140)),
                "} sink Tip { accepts metal accepts slag",
                maybe.apply("max " + mass.apply(20, 90)),
                "} route Town -> A, B { cost " + rate.get(),
                maybe.apply("single"),
                "} route A -> Mill, Tip  route B -> Tip  route B -> Mill {",
                maybe.apply("max " + mass.apply(5, 30)),
                "}",
                maybe.apply("require inflow(Mill) / outflow(Town) >= " + between.apply(0.4, 0.8)),
                maybe.apply("require inflow(Tip) / inflow(Mill) <= " + between.apply(0.4, 1.5)),
                maybe.apply("require cost <= " + between.apply(500 * euro, 2500 * euro)),
                maybe.apply("require opened(A) + opened(B) <= 1"),
                maybe.apply("require inflow(A) = " + mass.apply(20, 220)),
                "}",
                "plan P of N { minimize cost }");
    }
}
