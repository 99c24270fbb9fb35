package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** A method that weighs a criterion by how much it tells the alternatives apart. Fuzzy values count at their centroid. */
abstract class DataWeighting extends WeightingMethod {
    DataWeighting(String name, String meaning) {
        super(name, meaning, Input.DATA);
    }

    /** How much each criterion tells: zero for a constant column, and positive for some other, if there is one. */
    abstract double[] information(DecisionMatrix data, double[][] columns, WeightingContext weighing);

    @Override
    final WeightsResult weigh(WeightingContext weighing) {
        DecisionMatrix data = weighing.data();
        double[][] columns = new double[data.criteria().size()][];
        Arrays.setAll(columns, at -> data.column(at).compared().crisp(Defuzzifier.CENTROID));
        List<String> constant = IntStream.range(0, columns.length)
                .filter(at -> isConstant(columns[at]))
                .mapToObj(at -> data.criteria().get(at).name())
                .toList();
        double[] information = information(data, columns, weighing);
        Origin origin = weighing.problem().origin();
        if (Vectors.max(information) == 0) {
            weighing.warn(
                    "constant-criterion",
                    (data.alternatives().size() == 1
                                    ? data.name() + " has only one alternative"
                                    : "The alternatives of " + data.name() + " do not differ")
                            + ", so " + name() + " learns nothing from " + Phrases.and(data.criterionNames())
                            + ". The weights are equal.",
                    origin);
        } else {
            constant.forEach(name -> weighing.warn(
                    "constant-criterion",
                    "All alternatives of " + data.name() + " agree on " + name + ", so its weight is zero.",
                    origin));
        }
        return weighing.result(data.criteria(), information);
    }

    static boolean isConstant(double[] column) {
        return Vectors.min(column) == Vectors.max(column);
    }

    static void showColumns(
            String title, String formula, DecisionMatrix data, double[][] columns, WeightingContext weighing) {
        weighing.add(new Worksheet(
                title,
                formula,
                "Alternative",
                data.alternativeNames(),
                data.criterionNames(),
                (row, column) -> Uncertain.of(columns[column][row])));
    }
}
