package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.edit.FormElement.Kind;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.RankingDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.model.UnitsDeclaration;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;

/** The forms of a model's declarations, and their edits. Like those of the diagram, each leaves all other text alone. */
public final class FormEdits {
    private static final String ACTION = "use the forms";

    private final Document document;
    private final LoadedModel model;
    private final Collection<Path> models;

    /** @param models other models that might import this one; a rename changes them too */
    public FormEdits(Document document, Collection<Path> models) {
        this.document = document;
        this.models = models;
        model = document.model();
    }

    /** Why no edit is possible now, if so. */
    public Optional<String> obstacle() {
        return model.hasSyntaxErrors()
                ? Optional.of(
                        RefusedEditException.ofSyntax(model.source(), ACTION).reason())
                : Optional.empty();
    }

    /** The units, then the file's own declarations kind by kind. */
    public List<FormElement> elements() {
        List<FormElement> all = new ArrayList<>(List.of(FormElement.UNITS));
        for (Kind kind : Kind.values()) {
            own(kind).forEach(declaration -> all.add(new FormElement(kind, nameOf(declaration))));
        }
        return all.stream().distinct().toList();
    }

    public Optional<? extends EObject> find(FormElement element) {
        return own(element.kind())
                .filter(declaration -> nameOf(declaration).equals(element.name()))
                .findFirst();
    }

    /** The errors and warnings that lie in an element's text. */
    public List<Diagnostic> diagnostics(FormElement element) {
        Optional<Span> span = find(element).map(Spans::of);
        return model.diagnostics().stream()
                .filter(found -> found.origin().file().equals(model.file())
                        && span.filter(text -> text.covers(Span.of(found.origin())))
                                .isPresent())
                .toList();
    }

    /** None while there is an {@link #obstacle}, since a half-typed declaration lacks its parts. */
    public List<Property> properties(FormElement element) {
        return model.hasSyntaxErrors()
                ? List.of()
                : sheet(new EditSequence(model.source()), element).properties();
    }

    /** Sets a property, or removes it if the value is blank. */
    public Change set(FormElement element, String key, String value) throws RefusedEditException {
        EditSequence draft = draft();
        PropertySheet sheet = sheet(draft, element);
        Property property = sheet.property(key);
        if (key.equals(ModelEdits.NAME)) {
            return document.rename(SourceFile.nameOriginOf(require(element)).offset(), value, models);
        }
        String text = value.strip().replaceAll("\\s*\\R\\s*", " ");
        if (!text.equals(property.value())) {
            sheet.set(key, text);
        }
        return draft.finish("Set " + property.label().toLowerCase(Locale.ROOT) + " of " + describe(element));
    }

    /** A name to propose for the next of a kind. A criterion reads the column of its name, so it gets such a one. */
    public String freshName(Kind kind) {
        SymbolTable symbols = model.symbols();
        if (kind == Kind.RATINGS) {
            return NewDeclarations.unratedCriterion(symbols).orElse("");
        }
        return symbols.all(LocationsDeclaration.class).stream()
                .flatMap(locations -> locations.getColumns().stream())
                .map(ModelTraversal::nameOf)
                .filter(column -> kind == Kind.CRITERION
                        && !column.matches("latitude|longitude")
                        && symbols.find(kind.type, column).isEmpty())
                .findFirst()
                .orElseGet(() -> NetworkEdits.freshName(symbols, NewDeclarations.stem(kind)));
    }

    /** After the last declaration of its kind, or of a kind that goes before it. */
    public Change add(FormElement element) throws RefusedEditException {
        EditSequence draft = draft();
        if (model.symbols().find(element.kind().type, element.name()).isPresent()
                || find(element).isPresent()) {
            throw new RefusedEditException("The model already has the " + describe(element) + ". Choose another name.");
        }
        String text = NewDeclarations.text(element, model);
        List<ModelElement> same = own(element.kind()).toList();
        Optional<ModelElement> later = model.root().getElements().stream()
                .filter(other -> Stream.of(Kind.values())
                        .skip(element.kind().ordinal() + 1L)
                        .anyMatch(kind -> kind.type.isInstance(other)))
                .findFirst();
        if (!same.isEmpty()) {
            BlockEdits.addAfter(draft, same.get(same.size() - 1), (text.contains("\n") ? "\n" : "") + text);
        } else if (later.isPresent()) {
            BlockEdits.addBefore(draft, later.get(), text);
        } else {
            BlockEdits.append(draft, text);
        }
        return draft.finish("Add " + describe(element));
    }

    /** Refused while the rest of the model uses it. */
    public Change delete(FormElement element) throws RefusedEditException {
        EditSequence draft = draft();
        EObject declaration = require(element);
        Span span = Spans.of(declaration);
        Optional<Integer> used = model.uses().stream()
                .filter(use -> use.target() == declaration && !span.covers(Span.of(use.origin())))
                .map(use -> use.origin().line())
                .findFirst();
        if (used.isPresent()) {
            throw new RefusedEditException(
                    element.name() + " is still used, on line " + used.get() + " of the model. Change that first.");
        }
        BlockEdits.remove(draft, span);
        return draft.finish("Delete " + describe(element));
    }

    private PropertySheet sheet(EditSequence draft, FormElement element) {
        PropertySheet sheet = new PropertySheet(draft, model);
        EObject found = find(element).orElse(null);
        if (element.kind() == Kind.UNITS) {
            ValueSheets.units(sheet, (UnitsDeclaration) found);
        } else if (found instanceof ParameterDeclaration parameter) {
            ValueSheets.parameter(sheet, parameter);
        } else if (found instanceof ScenarioDeclaration scenario) {
            ValueSheets.scenario(sheet, scenario);
        } else if (found instanceof CriterionDeclaration criterion) {
            DecisionSheets.criterion(sheet, criterion);
        } else if (found instanceof LocationsDeclaration locations) {
            DecisionSheets.locations(sheet, locations);
        } else if (found instanceof WeightsDeclaration weights) {
            JudgmentSheets.weights(sheet, weights);
        } else if (found instanceof RatingsDeclaration ratings) {
            JudgmentSheets.ratings(sheet, ratings);
        } else if (found instanceof RankingDeclaration ranking) {
            RunSheets.ranking(sheet, ranking);
        } else if (found instanceof NetworkDeclaration network) {
            NetworkSheet.fill(sheet, network);
        } else if (found instanceof PlanDeclaration plan) {
            RunSheets.plan(sheet, plan);
        } else if (found != null) {
            sheet.name(found);
        }
        return sheet;
    }

    /** Ratings of a second location set on one criterion are told apart by that set. */
    private String nameOf(ModelElement declaration) {
        String name = ModelTraversal.subjectOf(declaration);
        return declaration instanceof RatingsDeclaration ratings
                        && own(Kind.RATINGS)
                                .takeWhile(other -> other != ratings)
                                .anyMatch(
                                        other -> ModelTraversal.subjectOf(other).equals(name))
                ? name + " of " + PropertySheet.text(ratings, "subject")
                : name;
    }

    private Stream<ModelElement> own(Kind kind) {
        return model.root().getElements().stream().filter(kind.type::isInstance);
    }

    private EObject require(FormElement element) throws RefusedEditException {
        return find(element).orElseThrow(() -> new RefusedEditException("The text has no " + describe(element) + "."));
    }

    private EditSequence draft() throws RefusedEditException {
        if (model.hasSyntaxErrors()) {
            throw RefusedEditException.ofSyntax(model.source(), ACTION);
        }
        return new EditSequence(model.source());
    }

    private static String describe(FormElement element) {
        return (element.kind().keyword() + " " + element.name()).strip();
    }
}
