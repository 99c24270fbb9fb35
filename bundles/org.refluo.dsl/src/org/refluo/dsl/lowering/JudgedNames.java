package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Declaration;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;

/** What the rows of some judgments may name: criteria and other weights, or the locations of a set. */
final class JudgedNames {
    private final Assessment owner;
    private final LoweringContext lowering;
    private final List<String> all;
    private final LooseNames<String> byName;
    private final List<CriterionDeclaration> criteria;
    private final LooseNames<CriterionDeclaration> byLabel;
    private final List<String> listed;

    JudgedNames(Assessment owner, LoweringContext lowering) {
        this.owner = owner;
        this.lowering = lowering;
        SymbolTable symbols = SymbolTable.of(owner);
        if (owner instanceof WeightsDeclaration weights) {
            criteria = symbols.all(CriterionDeclaration.class);
            listed = weights.getListed().stream().map(Declaration::getName).toList();
            // Weights called Cost must not keep the heading "COST" from the criterion cost.
            LooseNames<CriterionDeclaration> taken = new LooseNames<>(criteria, Declaration::getName);
            all = Stream.concat(
                            criteria.stream(),
                            symbols.all(WeightsDeclaration.class).stream()
                                    .filter(other -> other != owner
                                            && (taken.find(other.getName()).isEmpty()
                                                    || weights.getListed().contains(other))))
                    .map(Declaration::getName)
                    .distinct()
                    .toList();
        } else {
            criteria = List.of();
            listed = List.of();
            all = locations().allNames();
        }
        byName = new LooseNames<>(all, name -> name);
        byLabel = new LooseNames<>(
                criteria.stream()
                        .filter(criterion -> criterion.getLabel() != null)
                        .toList(),
                CriterionDeclaration::getLabel);
    }

    String noun() {
        return isOfSites() ? "location" : "criterion";
    }

    String plural() {
        return isOfSites() ? "locations" : "criteria";
    }

    boolean isOfSites() {
        return owner instanceof RatingsDeclaration;
    }

    List<String> all() {
        return all;
    }

    /** Those in the brackets of the weights, which are then all that a file is read for; else none. */
    List<String> listed() {
        return listed;
    }

    boolean isCriterion(String name) {
        return criteria.stream().anyMatch(criterion -> criterion.getName().equals(name));
    }

    boolean isWanted(String name) {
        return listed.isEmpty() || listed.contains(name);
    }

    /** The name that a cell of a file spells, or whose label it holds. */
    Optional<String> find(String text) {
        return text.isEmpty()
                ? Optional.empty()
                : byName.find(text).or(() -> byLabel.find(text).map(Declaration::getName));
    }

    /** What the rows of a matrix without headings stand for. */
    List<String> order() {
        if (!listed.isEmpty()) {
            return listed;
        }
        for (JudgeDeclaration judge : owner.getJudges()) {
            if (!judge.getRows().isEmpty()) {
                return judge.getRows().stream().map(ModelTraversal::subjectOf).toList();
            }
        }
        return isOfSites()
                ? locations().sites().stream().map(Site::name).toList()
                : criteria.stream().map(Declaration::getName).toList();
    }

    /** @param spelling how a name is written where this one stands */
    ModelException unknown(String text, UnaryOperator<String> spelling, Origin origin) {
        return new ModelException(Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                (isOfSites()
                                ? Spelling.name(owner.getSubject().getName()) + " has no location"
                                : "There is no criterion")
                        + " called " + Suggestions.quoted(text) + ".",
                text,
                all,
                isOfSites()
                        ? "Choose from "
                                + Suggestions.or(all.stream().map(spelling).toList()) + "."
                        : "Declare it in the model, or remove it from the file.",
                spelling,
                origin));
    }

    private LocationTable locations() {
        return new LocationTable((LocationsDeclaration) owner.getSubject(), lowering);
    }
}
