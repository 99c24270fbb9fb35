package org.refluo.optimization.weights;

import java.util.List;
import java.util.Optional;
import org.refluo.optimization.diagnostic.ModelException;

/** The weighting methods, and the one way to run them. */
public final class Weightings {
    /** The method of a declaration without {@code by}. */
    public static final WeightingMethod GIVEN = new DirectWeighting();

    /** The methods that may follow {@code by}. */
    public static final List<WeightingMethod> METHODS = List.of(
            new Eigenvector(), new ExtentAnalysis(), new GeometricMean(), new BestWorst(), new Entropy(), new Critic());

    private Weightings() {}

    public static Optional<WeightingMethod> named(String name) {
        return METHODS.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /**
     * Checks the rows and weighs the criteria; quick enough to run while the modeller types.
     *
     * @throws ModelException if the rows do not fit the method
     */
    public static WeightsResult weigh(WeightsProblem problem) {
        try {
            return problem.method().weigh(new WeightingContext(problem));
        } catch (ArithmeticException overflow) {
            throw new ModelException(
                    "not-finite",
                    "The values of " + problem.name() + " are too large or too small to compute with. Rescale them.",
                    problem.origin());
        }
    }
}
