package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;
import org.refluo.optimization.weights.WeightsResult;

/** The column that a ratings declaration adds to a location set. */
public final class RatingsLowering {

    private record Rated(JudgedColumn judged, Map<String, Rating> bySite) {}

    private RatingsLowering() {}

    /** @throws ModelException if the declaration has a fault */
    public static JudgedColumn judged(RatingsDeclaration ratings, LoweringContext lowering) {
        return rated(ratings, lowering).judged();
    }

    /** With a cell for each row of the set that declares the columns. That of an unrated location cannot be read. */
    static TableColumn column(RatingsDeclaration ratings, LoweringContext lowering) {
        Map<String, Rating> cells = rated(ratings, lowering).bySite();
        List<String> sites = new LocationTable((LocationsDeclaration) ratings.getSubject(), lowering).allNames();
        String name = ratings.getCriterion().getName();
        return TableColumn.ofRatings(name, sites.size(), row -> {
            Rating cell = cells.get(sites.get(row));
            if (cell == null) {
                throw new ModelException(
                        DiagnosticCodes.MISSING_CELL,
                        "These ratings leave " + Spelling.name(sites.get(row)) + " without its " + name
                                + ". Rate it here, or exclude it with 'where'.",
                        Ballots.originOf(ratings));
            }
            return cell;
        });
    }

    private static Rated rated(RatingsDeclaration ratings, LoweringContext lowering) {
        return lowering.once(ratings, Rated.class, () -> {
            requirePlace(ratings);
            List<Ballot> ballots = Ballots.of(ratings, lowering);
            return ratings.getMethod() == null ? given(ratings, ballots) : derived(ratings, ballots, lowering);
        });
    }

    private static void requirePlace(RatingsDeclaration ratings) {
        CrossReferences.require(ratings);
        Origin origin = Ballots.originOf(ratings);
        if (ratings.getSubject() == null) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "The ratings do not say which locations they rate. Add 'of' and a location set.",
                    origin);
        }
        SymbolTable symbols = SymbolTable.of(ratings);
        String name = ratings.getCriterion().getName();
        String set = Spelling.name(ratings.getSubject().getName());
        if (symbols.member(ratings.getSubject(), ColumnDeclaration.class, name).isPresent()) {
            throw new ModelException(
                    DiagnosticCodes.DUPLICATE_NAME,
                    set + " already has a column " + Spelling.name(name)
                            + ", and these ratings would add another. Take it out of the brackets of the location set.",
                    origin);
        }
        List<RatingsDeclaration> same = symbols.ratingsOf(ratings.getSubject()).stream()
                .filter(other -> other.getCriterion() == ratings.getCriterion())
                .toList();
        if (!same.isEmpty()
                && (same.get(0) != ratings || SourceFile.of(same.get(same.size() - 1)) != SourceFile.of(ratings))) {
            throw new ModelException(
                    DiagnosticCodes.DUPLICATE_NAME,
                    "The locations of " + set + " are already rated on " + Spelling.name(name)
                            + ". Remove these ratings, or make each set of rows a 'judge' of one declaration.",
                    origin);
        }
    }

    private static Rated given(RatingsDeclaration ratings, List<Ballot> ballots) {
        if (ratings.getMerge() != null && Methods.mergeOf(ratings) != Merge.ARITHMETIC) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "Ratings that are given directly are merged by their arithmetic mean. Remove 'merge'.",
                    SourceFile.originOf(ratings, ModelPackage.Literals.ASSESSMENT__MERGE));
        }
        if (ballots.get(0).rows().isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_CELL,
                    "The ratings name no location. Add a row for each.",
                    ballots.get(0).origin());
        }
        for (Ballot ballot : ballots) {
            ballot.requireRowsOf(ballots.get(0));
            for (Ballot.Row row : ballot.rows()) {
                if (row.cells().size() != 1) {
                    throw new ModelException(
                            DiagnosticCodes.MISSING_CELL,
                            "The row of " + row.name() + " has " + row.cells().size()
                                    + " values, but needs one, its rating. A number has a decimal point, not a comma; pairwise judgments need a method, such as 'by eigenvector'.",
                            row.origin());
                }
            }
        }
        JudgedColumn.Panel panel =
                JudgedColumn.Panel.of(ratings.getCriterion().getName(), Ballot.counted(ballots, RatingsLowering::site));
        return new Rated(panel, panel.ratings());
    }

    private static Rated derived(RatingsDeclaration ratings, List<Ballot> ballots, LoweringContext lowering) {
        CriterionDeclaration criterion = ratings.getCriterion();
        Origin origin = Ballots.originOf(ratings);
        WeightsResult priorities = Weightings.weigh(new WeightsProblem(
                criterion.getName(),
                Methods.of(ratings),
                Methods.mergeOf(ratings),
                Ballot.counted(ballots, RatingsLowering::site),
                null,
                Map.of(),
                true,
                origin));
        lowering.findings().addAll(priorities.warnings());
        if ("minimize".equals(criterion.getDirection())) {
            lowering.findings()
                    .warning(
                            DiagnosticCodes.AMBIGUOUS_VALUE,
                            Spelling.name(criterion.getName())
                                    + " is minimized, so the location that these judgments put highest counts as the worst. If they say which is better, declare the criterion 'maximize'.",
                            origin);
        }
        return new Rated(
                new JudgedColumn.Pairwise(priorities),
                priorities.weights().stream()
                        .collect(Collectors.toMap(
                                site -> site.criterion().name(),
                                site -> Rating.of(
                                        Uncertain.of(site.value()),
                                        site.criterion().origin()))));
    }

    static Criterion site(Ballot.Row row) {
        return Criterion.named(row.name(), row.origin());
    }
}
