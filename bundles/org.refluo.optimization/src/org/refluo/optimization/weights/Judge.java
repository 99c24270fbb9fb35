package org.refluo.optimization.weights;

import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.Origin;

/**
 * The rows of a weights declaration, or of one judge in it, as written.
 *
 * <p>Pairwise judgments have their columns in the order of the rows, and each row is whole or starts at the diagonal.
 *
 * @param name empty where the declaration names no judge
 * @param weight how many times this judge counts; above zero
 */
public record Judge(String name, double weight, List<Row> rows, Origin origin) {
    /** A criterion and the cells after it. */
    public record Row(Criterion criterion, List<Rating> cells, Origin origin) {}

    public Judge {
        rows = List.copyOf(rows);
    }

    public Judge(String name, List<Row> rows, Origin origin) {
        this(name, 1, rows, origin);
    }

    /** Such as {@code " of judge Ecologist"}, to follow a noun in a message. */
    String suffix() {
        return name.isEmpty() ? "" : " of judge " + name;
    }
}
