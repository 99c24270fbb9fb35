package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.solver.SolverChoice;

/** Each plan on the manual's page of recipes has the optima that its comment states, which follow by arithmetic. */
class RecipesTest {
    private static final Path PAGE = Path.of(System.getProperty("refluo.root"), "docs", "recipes.md");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```rfl\\n(.*?)^```");
    private static final Pattern FILE_NAME = Pattern.compile("// file: (\\S+)");
    private static final Pattern OPTIMA = Pattern.compile("(?m)^plan (\\w+) .* // optimum: (.*)$");

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "OJALGO"})
    void everyRecipeGivesItsStatedOptimum(SolverChoice solver) throws IOException {
        Map<Path, String> files = new HashMap<>();
        List<String> blocks = BLOCK.matcher(Files.readString(PAGE))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(blocks).isNotEmpty();
        for (String block : blocks) {
            Matcher name = FILE_NAME.matcher(block);
            Path file = PAGE.resolveSibling(name.lookingAt() ? name.group(1) : "recipe.rfl")
                    .toAbsolutePath()
                    .normalize();
            files.put(file, block);
            LoadedModel model = new ModelLoader().withUnsaved(files).read(file);
            assertThat(model.diagnostics()).as(block).isEmpty();
            List<MatchResult> stated = OPTIMA.matcher(block).results().toList();
            assertThat(stated).map(plan -> plan.group(1)).as(block).isNotEmpty().isEqualTo(model.planNames());
            stated.forEach(plan -> assertOptima(PlannedModels.run(model.plan(plan.group(1)), solver), plan.group(2)));
        }
    }

    /** To the last digit that is stated. */
    private static void assertOptima(PlanResult result, String stated) {
        String[] optima = stated.split(", ");
        assertThat(result.runs()).hasSameSizeAs(optima);
        for (int run = 0; run < optima.length; run++) {
            BigDecimal optimum = new BigDecimal(optima[run]);
            assertThat(result.runs().get(run).cases().get(0).solution().objective())
                    .as("run %d of %s of %s", run + 1, result.name(), result.network())
                    .isCloseTo(optimum.doubleValue(), within(optimum.ulp().doubleValue() / 2));
        }
    }
}
