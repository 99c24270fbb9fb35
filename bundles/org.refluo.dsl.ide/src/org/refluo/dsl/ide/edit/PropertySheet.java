package org.refluo.dsl.ide.edit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.edit.Property.Input;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.statement.Dimension;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.value.Uncertain;

/** The properties of one element, each with the edit that sets it. */
final class PropertySheet {
    /** Gets a value without space around it that differs from the present one. */
    interface Setter {
        void set(String value) throws RefusedEditException;
    }

    private record Row(Property property, Setter setter) {}

    private static final String RENAMES = "Changing it changes every use of it too.";

    private static final List<String> NO_OR_YES = List.of(Property.NO, Property.YES);

    final EditSequence draft;
    final SymbolTable symbols;
    private final LoadedModel model;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, EObject> declarations = new HashMap<>();
    private String category = "";

    PropertySheet(EditSequence draft, LoadedModel model) {
        this.draft = draft;
        this.model = model;
        symbols = model.symbols();
    }

    String unit(Dimension dimension) {
        return dimension.in(model.units());
    }

    /** Empty if it varies or has a fault, and in a draft that has already changed. */
    Optional<Uncertain> valueOf(Expression expression) {
        return SourceFile.of(expression) == model.source() ? model.value(expression) : Optional.empty();
    }

    List<String> sitesOf(LocationsDeclaration locations) {
        return model.locations(locations).sites();
    }

    List<Property> properties() {
        return rows.values().stream().map(Row::property).toList();
    }

    Property property(String key) throws RefusedEditException {
        return row(key).property;
    }

    void set(String key, String value) throws RefusedEditException {
        Row row = row(key);
        if (row.property.closed() && !row.property.choices().contains(value)) {
            throw new RefusedEditException("Choose " + Suggestions.or(row.property.choices()) + ".");
        }
        row.setter.set(value);
    }

    /** The heading of the rows that are added next. */
    void category(String heading) {
        category = heading;
    }

    void add(String key, String label, String value, String help, List<String> choices, Setter setter) {
        put(key, label, value, help, choices.isEmpty() ? Input.TEXT : Input.SUGGESTIONS, choices, setter);
    }

    void choice(String key, String label, String value, String help, List<String> choices, Setter setter) {
        put(key, label, value, help, choices.equals(NO_OR_YES) ? Input.TICK : Input.CHOICE, choices, setter);
    }

    void tick(String key, String label, boolean ticked, String help, Setter setter) {
        choice(key, label, ticked ? Property.YES : Property.NO, help, NO_OR_YES, setter);
    }

    /** A row that follows from others. */
    void shown(String key, String label, String value, String help) {
        put(key, label, value, help, Input.NONE, List.of(), typed -> {
            throw new RefusedEditException(label + " follows from the other values. Change those.");
        });
    }

    /** Has a row show the value that holds while nothing is written. */
    void preset(String key, String value) {
        rows.computeIfPresent(
                key,
                (same, row) -> row.property.value().isEmpty() ? new Row(row.property.with(value), row.setter) : row);
    }

    /** Gives a row that was added its unit, and the names that its value may use. */
    void annotate(String key, String unit, List<String> names) {
        rows.computeIfPresent(key, (same, row) -> new Row(row.property.with(unit, names), row.setter));
    }

    private void put(
            String key, String label, String value, String help, Input input, List<String> choices, Setter setter) {
        rows.put(key, new Row(new Property(key, category, label, value, help, input, choices, "", List.of()), setter));
    }

    /** Renaming reaches beyond the draft, so {@link ModelEdits} does it. */
    void name(EObject declaration) {
        declarations.put(ModelEdits.NAME, declaration);
        add(ModelEdits.NAME, "Name", ModelTraversal.nameOf(declaration), RENAMES, List.of(), value -> {});
    }

    /** The name of a part of the element. Clearing it removes the part. */
    void nameOfPart(String key, EObject declaration) {
        declarations.put(key, declaration);
        add(
                key,
                "Name",
                ModelTraversal.nameOf(declaration),
                RENAMES + " Clear it to remove the " + ModelTraversal.kindOf(declaration) + ".",
                List.of(),
                value -> BlockEdits.remove(draft, Spans.of(declaration)));
    }

    /** The declaration that setting a property to a value would rename. */
    Optional<EObject> renamedBy(String key, String value) {
        return Optional.ofNullable(declarations.get(key))
                .filter(declaration -> key.equals(ModelEdits.NAME) || !value.isBlank());
    }

    /** The text of a feature; empty without an element. */
    static String text(@Nullable EObject element, String feature) {
        List<Span> spans = element == null ? List.of() : Spans.of(element, feature);
        return element == null || spans.isEmpty()
                ? ""
                : Spans.oneLine(Spans.around(spans).in(SourceFile.of(element).text()));
    }

    /**
     * Sets a feature of a clause or statement. A blank value removes the whole of it.
     *
     * @param add writes a value where there is no such element yet
     */
    Setter clause(@Nullable EObject element, String feature, PropertySyntax fragment, Consumer<String> add) {
        return value -> {
            List<String> materials = value.isEmpty() ? List.of() : fragment.read(value);
            if (element == null) {
                add.accept(value);
            } else if (value.isEmpty()) {
                BlockEdits.remove(draft, Spans.of(element));
            } else {
                draft.reword(Spans.around(Spans.of(element, feature)), value);
            }
            DeclarationEdits.missingMaterials(draft, symbols, materials);
        };
    }

    /** Without quotes. */
    List<String> plainNames(Class<? extends EObject> type) {
        return symbols.all(type).stream().map(ModelTraversal::nameOf).toList();
    }

    /** As a model writes them. */
    List<String> names(Class<? extends EObject> type) {
        return plainNames(type).stream().map(Spelling::name).toList();
    }

    static <T> @Nullable T first(List<?> elements, Class<T> type, Predicate<T> test) {
        return ModelTraversal.only(elements, type).stream()
                .filter(test)
                .findFirst()
                .orElse(null);
    }

    private Row row(String key) throws RefusedEditException {
        Row row = rows.get(key);
        if (row == null) {
            throw new RefusedEditException(
                    "The text has changed, and this element no longer has the property '" + key + "'.");
        }
        return row;
    }
}
