package org.refluo.dsl.lowering;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.JudgmentRow;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** Gathers the judgments of weights or ratings, from the model and from files. */
final class Ballots {
    private final Assessment owner;
    private final LoweringContext lowering;

    private Ballots(Assessment owner, LoweringContext lowering) {
        this.owner = owner;
        this.lowering = lowering;
    }

    /** There is at least one. */
    static List<Ballot> of(Assessment owner, LoweringContext lowering) {
        return new Ballots(owner, lowering).all();
    }

    /** How many of rows, judges and a file it has. */
    static long sources(Assessment owner) {
        return Stream.of(
                        owner.getFile() != null,
                        !rowsOf(owner).isEmpty(),
                        !owner.getJudges().isEmpty())
                .filter(present -> present)
                .count();
    }

    /** Ratings that are given directly are plain data, of any length. */
    static void requireFew(int rows, Assessment owner, Origin origin) {
        boolean ofSites = owner instanceof RatingsDeclaration;
        if (rows > ModelLimits.WEIGHTED_CRITERIA && !(ofSites && owner.getMethod() == null)) {
            throw new ModelException(ModelLimits.exceeded(
                    ofSites ? "These ratings have" : "These weights have",
                    ModelLimits.WEIGHTED_CRITERIA,
                    ofSites ? "locations" : "criteria",
                    "Use fewer.",
                    origin));
        }
    }

    private static List<JudgmentRow> rowsOf(EObject block) {
        return ModelTraversal.only(block.eContents(), JudgmentRow.class);
    }

    private List<Ballot> all() {
        Origin origin = originOf(owner);
        if (sources(owner) > 1) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    (owner instanceof RatingsDeclaration ? "Ratings" : "Weights")
                            + " have rows, or judges, or a file, and these have more than one of them. Give each set of rows a 'judge' of its own.",
                    origin);
        }
        if (!owner.getJudges().isEmpty()) {
            return lowering.findings().map(owner.getJudges(), this::of);
        }
        return owner.getFile() == null
                ? List.of(new Ballot("", 1, written(owner), origin))
                : new JudgmentSheet(owner.getFile(), owner, lowering).ballots("", origin);
    }

    /** Where the name of weights, or the criterion of ratings, stands. */
    static Origin originOf(Assessment owner) {
        return owner instanceof RatingsDeclaration
                ? SourceFile.originOf(owner, ModelPackage.Literals.RATINGS_DECLARATION__CRITERION)
                : SourceFile.nameOriginOf(owner);
    }

    private Ballot of(JudgeDeclaration judge) {
        String name = ModelTraversal.nameOf(judge);
        Origin origin = SourceFile.nameOriginOf(judge);
        double weight = Ballot.weightOf(judge, lowering);
        if (judge.getFile() == null) {
            return new Ballot(name, weight, written(judge), origin);
        }
        List<Ballot> read = new JudgmentSheet(judge.getFile(), owner, lowering).ballots(name, origin);
        Ballot own = read.size() == 1
                ? read.get(0)
                : new LooseNames<>(read, Ballot::judge)
                        .find(name)
                        .orElseThrow(() -> new ModelException(
                                DiagnosticCodes.UNKNOWN_NAME,
                                "This file has a row for each judge, and none for " + Spelling.name(name)
                                        + ". Name one of "
                                        + Suggestions.or(
                                                read.stream().map(Ballot::judge).toList())
                                        + ", or read them all with 'from' in place of the judges.",
                                origin));
        return new Ballot(name, judge.getWeight() == null ? own.weight() : weight, own.rows(), origin);
    }

    private List<Ballot.Row> written(EObject block) {
        List<JudgmentRow> rows = rowsOf(block);
        requireFew(rows.size(), owner, block == owner ? originOf(owner) : SourceFile.nameOriginOf(block));
        JudgedNames sites = owner instanceof RatingsDeclaration ? new JudgedNames(owner, lowering) : null;
        return lowering.findings().map(rows, row -> {
            CrossReferences.require(row);
            if (row.getValues().isEmpty()) {
                throw new ModelException(DiagnosticCodes.SYNTAX, "A value is missing here.", SourceFile.originOf(row));
            }
            String name = ModelTraversal.subjectOf(row);
            if (sites != null && sites.find(name).filter(name::equals).isEmpty()) {
                throw sites.unknown(name, Spelling::name, SourceFile.nameOriginOf(row));
            }
            return new Ballot.Row(
                    name,
                    lowering.findings().map(row.getValues(), cell -> CriteriaLowering.rating(cell, lowering)),
                    Ballot.percentIn(SourceFile.textOf(row.getValues().get(0))),
                    SourceFile.originOf(row));
        });
    }
}
