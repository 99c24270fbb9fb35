package org.refluo.optimization.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.optimization.value.Units;

/** A sum of measures, each times a factor, and a constant. A measure may stand in several terms. */
public record LinearFormula(List<Term> terms, Series constant) {
    public record Term(Series factor, Measure measure) {}

    public static LinearFormula of(Measure measure) {
        return new LinearFormula(List.of(new Term(Series.ONE, measure)), Series.ZERO);
    }

    public static LinearFormula of(Series constant) {
        return new LinearFormula(List.of(), constant);
    }

    /** What its measures are counted in, whatever the factors make of them. */
    public Set<Measure.Dimension> dimensions() {
        return terms.stream().map(term -> term.measure().dimension()).collect(Collectors.toSet());
    }

    /** The unit of a plain sum or difference of money or of mass; otherwise empty, since a factor may convert it. */
    public String unit(Units units) {
        if (!terms.stream()
                .allMatch(term -> term.factor().values().stream()
                        .allMatch(factor -> factor.isCrisp() && Math.abs(factor.low()) == 1))) {
            return "";
        }
        Set<Measure.Dimension> dimensions = dimensions();
        if (dimensions.equals(Set.of(Measure.Dimension.MONEY))) {
            return units.money();
        }
        return dimensions.equals(Set.of(Measure.Dimension.MASS)) ? units.mass() : "";
    }
}
