package org.refluo.dsl.ide.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.refluo.dsl.formatting.ModelFormatter;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;

/** A ranking of the new locations on some of their columns. */
public record RankingStarter(List<Judged> criteria) implements Starter {
    private static final Pattern BURDEN =
            Pattern.compile("(?iu)cost|price|dist|noise|risk|slope|emission|co2|time|rent|fee");

    /**
     * One column as a criterion.
     *
     * @param weight as typed; 0 leaves it out
     * @param isDeclared whether the model has the criterion, and so has settled its direction
     */
    public record Judged(String column, boolean moreIsBetter, String weight, boolean isDeclared) {}

    /** All columns of values that are the same in every period, with equal weights. */
    public static RankingStarter proposed(ImportDraft.Imported imported) {
        SymbolTable symbols = imported.model().symbols();
        List<Judged> criteria = new ArrayList<>();
        for (ColumnDeclaration column : imported.table().getColumns()) {
            boolean dated = column.isPerPeriod()
                    || (imported.horizon().hasYears()
                            && imported.table().getFiles().isEmpty());
            if (!column.isText() && !dated && !NameResolver.isPosition(column)) {
                Optional<CriterionDeclaration> declared = symbols.find(CriterionDeclaration.class, column.getName());
                criteria.add(new Judged(
                        column.getName(),
                        declared.map(criterion -> "maximize".equals(criterion.getDirection()))
                                .orElse(!BURDEN.matcher(column.getName()).find()),
                        "1",
                        declared.isPresent()));
            }
        }
        return new RankingStarter(criteria);
    }

    @Override
    public void write(EditSequence draft, ImportDraft.Imported imported) throws RefusedEditException {
        List<String> lines = new ArrayList<>();
        List<String> weights = new ArrayList<>();
        for (Judged criterion : criteria) {
            String name = Spelling.name(criterion.column());
            if (!criterion.weight().matches("|\\d*\\.?\\d+%?")) {
                throw new RefusedEditException(
                        "The weight of " + name + " must be a number, such as 2 or 0.5; 0 leaves the column out.");
            }
            if (criterion.weight().matches(".*[1-9].*")) {
                weights.add(name + ": " + criterion.weight());
                if (!criterion.isDeclared()) {
                    lines.add("criterion " + name + (criterion.moreIsBetter() ? " maximize" : " minimize"));
                }
            }
        }
        if (weights.isEmpty()) {
            throw new RefusedEditException(
                    criteria.isEmpty()
                            ? "A ranking needs a column of numbers, of one year. Go back and tick one."
                            : "Give at least one column a weight above 0.");
        }
        SymbolTable symbols = imported.model().symbols();
        String name = NetworkEdits.freshName(symbols, "Priorities");
        lines.addAll(List.of(
                "",
                "weights " + name + " {\n  " + String.join("\n  ", weights) + "\n}",
                "",
                "ranking " + NetworkEdits.freshName(symbols, "Best") + " of "
                        + Spelling.name(imported.table().getName()) + " using " + name + " by topsis"));
        BlockEdits.append(
                draft,
                ModelFormatter.format(imported.model().file(), String.join("\n", lines))
                        .strip());
    }
}
