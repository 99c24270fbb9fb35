package org.refluo.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.value.Numbers;

/**
 * One study, solved by Refluo and by its rivals: HiGHS on the {@link StrongFormulation}, and HiGHS and {@code cbc} on
 * the exported program. Only the fastest rival counts, so each is stopped once it is slower than an earlier one.
 *
 * @param rivals in the order of the headings; without {@code cbc} where that is not installed
 */
record ShapeComparison(ShapedStudy study, StudyRun refluo, List<Timed<SolverResult>> rivals) {
    static final String[] HEADINGS = {
        "Instance", "Cost", "First plan", "Within 2%", "Refluo", "Ratio", "HiGHS, strong", "HiGHS, textbook", "cbc"
    };

    /** @throws IllegalStateException if Refluo and a rival contradict each other */
    static ShapeComparison run(ShapedStudy study, Settings settings) throws IOException {
        Path folder = Files.createTempDirectory(settings.folder(), "shape");
        Path file = study.write(folder);
        double gap = study.shape().gap;
        StudyRun refluo = StudyRun.of(file, gap, settings.seconds());
        List<Timed<SolverResult>> rivals = new ArrayList<>();
        double limit = settings.baselineSeconds();
        if (limit > 0) {
            LoadedModel model = ModelLoader.load(file);
            Program textbook = Plans.program(model.plan(model.planNames().get(0)));
            rivals.add(SolverComparison.solve(new HighsEngine(), StrongFormulation.of(textbook), gap, limit));
            rivals.add(SolverComparison.solve(new HighsEngine(), textbook, gap, fastest(rivals, limit)));
            Cbc.solve(textbook, gap, fastest(rivals, limit), folder).ifPresent(rivals::add);
        }
        for (Timed<SolverResult> rival : rivals) {
            if (refluo.result().contradicts(rival.result()) || rival.result().contradicts(refluo.result())) {
                throw new IllegalStateException(
                        study.name() + ": Refluo found " + refluo.result() + " and a rival " + rival.result());
            }
        }
        return new ShapeComparison(study, refluo, rivals);
    }

    private static double fastest(List<Timed<SolverResult>> rivals, double limit) {
        return rivals.stream()
                .filter(rival -> rival.result().proven())
                .mapToDouble(Timed::seconds)
                .reduce(limit, Math::min);
    }

    /** Where every rival ran out of time, the true ratio is smaller than this; where Refluo did, it is infinite. */
    double ratio() {
        double firstToGiveUp = rivals.stream().mapToDouble(Timed::seconds).min().orElse(Double.NaN);
        double fastest = fastest(rivals, Double.POSITIVE_INFINITY);
        return refluo.secondsToProve() / (Double.isFinite(fastest) ? fastest : firstToGiveUp);
    }

    /** How far the plan after a tenth of Refluo's time was above the best that any solver found, in per cent. */
    double earlyExcess() {
        double best = rivals.stream()
                .mapToDouble(rival -> rival.result().cost())
                .reduce(refluo.result().cost(), Math::min);
        return 100 * (refluo.costAfter(0.1) / best - 1);
    }

    String[] cells() {
        String below = rivals.stream().anyMatch(rival -> rival.result().proven()) ? "" : "< ";
        return Stream.of(
                        Stream.of(
                                study.name(),
                                Numbers.fixed(refluo.result().cost(), 0),
                                MarkdownTable.seconds(refluo.firstPlan()),
                                MarkdownTable.seconds(refluo.secondsToWithin(0.02)),
                                refluo.describe(),
                                rivals.isEmpty() ? "" : below + Numbers.fixed(ratio(), 3)),
                        rivals.stream().map(rival -> rival.result().describe(rival.seconds())),
                        Stream.of("not run", "not run", "not run"))
                .flatMap(cells -> cells)
                .limit(HEADINGS.length)
                .toArray(String[]::new);
    }
}
