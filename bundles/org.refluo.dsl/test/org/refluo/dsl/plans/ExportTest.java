package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.example;
import static org.refluo.dsl.plans.PlannedModels.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.ProgramFormat;

class ExportTest {

    @Test
    void namesSayWhatEachRowAndColumnIs() throws IOException {
        StringBuilder text = new StringBuilder();

        Plans.export(example("battery-depots", "Expectation"), ProgramFormat.LP, text);

        assertThat(text)
                .contains(
                        "flow(Town.Novi_Sad,Depot.Vrbas,battery,High)",
                        "open(Depot.Vrbas)",
                        "capacity(Depot.Vrbas,Low)");
    }

    /** MPS cannot maximize, so a plan that does is written with its sign turned. */
    @ParameterizedTest
    @CsvSource({
        "glass-recycling, Cheapest",
        "vehicle-factory, Outlook",
        "weee-chain, Flows",
        "battery-depots, Expectation",
        "battery-depots, Caution"
    })
    void otherSolversFindTheSameOptimum(String folder, String name, @TempDir Path scratch)
            throws IOException, InterruptedException {
        assumeTrue(isInstalled("cbc") && isInstalled("glpsol"), "needs cbc and glpsol");
        Plan whole = example(folder, name);
        Plan plan = whole.method().sharesDesign()
                ? whole
                : new Plan(name, whole.method(), whole.variants().subList(0, 1), whole.origin());
        PlanResult result = run(plan);
        double optimum = Objects.requireNonNull(objective(result.runs().get(0)));
        Path solution = scratch.resolve("solution.txt");

        for (ProgramFormat format : ProgramFormat.values()) {
            boolean mps = format == ProgramFormat.MPS;
            StringBuilder text = new StringBuilder();
            Plans.export(plan, format, text);
            String file = Files.writeString(scratch.resolve(mps ? "plan.mps" : "plan.lp"), text)
                    .toString();
            double expected = mps && result.objectives().get(0).maximize() ? -optimum : optimum;

            assertClose(
                    solve(
                            solution,
                            "Optimal - objective value (\\S+)",
                            "cbc",
                            file,
                            "solve",
                            "solution",
                            solution.toString()),
                    expected);
            assertClose(
                    solve(
                            solution,
                            "OPTIMAL\\s+Objective:.*= (\\S+)",
                            "glpsol",
                            mps ? "--freemps" : "--lp",
                            file,
                            "-o",
                            solution.toString()),
                    expected);
        }
    }

    private static @Nullable Double objective(PlanRun run) {
        if (run instanceof PlanRun.Stochastic stochastic) {
            return stochastic.design().objective();
        }
        return run instanceof PlanRun.Regret regret
                ? regret.design().objective()
                : run.cases().get(0).solution().objective();
    }

    private static double solve(Path solution, String pattern, String... command)
            throws IOException, InterruptedException {
        Files.deleteIfExists(solution);
        assertThat(new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
        Matcher optimum = Pattern.compile(pattern).matcher(Files.readString(solution));
        assertThat(optimum.find()).as(String.join(" ", command)).isTrue();
        return Double.parseDouble(optimum.group(1));
    }

    private static boolean isInstalled(String command) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, command)));
    }
}
