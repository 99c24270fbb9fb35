package org.refluo.report.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightNode;
import org.refluo.optimization.weights.WeightsResult;

/** The tables of a weights declaration. */
public final class WeightTables {

    private WeightTables() {}

    /** The weights, then what the method found. */
    public static List<ResultTable> of(WeightsResult result) {
        return ResultTable.filled(Stream.concat(
                Stream.of(weights(result), hierarchy(result), PanelTables.judges(result, "Weights by judge")),
                DetailTables.findings(result.details(), result.origin())));
    }

    public static ResultTable weights(WeightsResult result) {
        return new TableBuilder<>("Weights", result.weights())
                .words("Criterion", weight -> weight.criterion().name())
                .words(
                        "Meaning",
                        weight -> Objects.requireNonNullElse(weight.criterion().label(), ""))
                .ifAny()
                .words("Better is", weight -> weight.criterion().better())
                .figures("Weight", ColumnFormat.SCORE, Weight::value)
                .fuzzy("Fuzzy weight", Weight::fuzzy)
                .onlyIf(result.weights().stream()
                        .anyMatch(weight -> !weight.fuzzy().isCrisp()))
                .build(weight -> weight.criterion().origin());
    }

    private static ResultTable hierarchy(WeightsResult result) {
        return new TableBuilder<>("Hierarchy", result.isHierarchy() ? WeightNode.allOf(result) : List.<WeightNode>of())
                .note("A local weight is a share of the group above. The global weight is the product along the path.")
                .words("Within", node -> String.join(" › ", node.path()))
                .words("Criterion or group", node -> node.criterion().name())
                .words(
                        "Weighed by",
                        node -> Optional.ofNullable(node.group())
                                .map(group -> group.method().name())
                                .orElse(""))
                .figures("Local", ColumnFormat.SCORE, WeightNode::local)
                .figures("Global", ColumnFormat.SCORE, WeightNode::global)
                .build(node -> node.criterion().origin());
    }

    /** The intermediate matrices, in the order in which the method works them out. */
    public static List<ResultTable> worksheets(WeightsResult result) {
        return result.worksheets().stream()
                .map(sheet -> DetailTables.of(sheet, result.origin()))
                .toList();
    }
}
