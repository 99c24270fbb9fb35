package org.refluo.design.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.design.resource.ModelResource;
import org.refluo.design.resource.ModelSnapshot;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Origin;

/** The table of locations against criteria. */
public final class TableServices {
    private final ToolRunner editing;

    public TableServices() {
        this(ToolRunner.WITH_DIALOGS);
    }

    public TableServices(ToolRunner editing) {
        this.editing = editing;
    }

    /** A subset has those of the set that it is taken from. */
    public List<ColumnDeclaration> shownColumns(LocationsDeclaration locations) {
        LocationsDeclaration whole = ColumnScopes.tableOf(locations);
        return whole == null ? List.of() : whole.getColumns();
    }

    /** The column's name and, where it is a criterion, which way is better. */
    public String heading(ColumnDeclaration column) {
        return column.getName()
                + ModelResource.of(column)
                        .flatMap(resource ->
                                resource.shown().model().symbols().find(CriterionDeclaration.class, column.getName()))
                        .map(criterion -> criterion.getDirection() == null
                                ? criterion.getTarget() == null ? "" : " (target)"
                                : criterion.getDirection().equals("maximize") ? " (max)" : " (min)")
                        .orElse("");
    }

    /** As it is written in the model or its data file. */
    public String cell(LocationRow row, ColumnDeclaration column) {
        return ModelResource.of(row)
                .map(ModelResource::shown)
                .flatMap(reading -> parsed(reading, row).map(reading::table))
                .flatMap(table -> at(table.cells(), indexOf(row)))
                .flatMap(cells -> at(cells, indexOf(column)))
                .orElse("");
    }

    public EObject setCell(LocationRow row, ColumnDeclaration column, String value) {
        editing.run(row, resource -> {
            ModelSnapshot reading = resource.shown();
            LocationsDeclaration locations = parsed(reading, row).orElseThrow(TableServices::notInText);
            if (locations.isSubset()) {
                throw new RefusedEditException("This cell belongs to " + ModelTraversal.nameOf(column.eContainer())
                        + ". Change it there, and this subset follows.");
            }
            if (!locations.getFiles().isEmpty()) {
                throw new RefusedEditException("This cell stands in "
                        + locations.getFiles().get(0).getPath() + ". Change it there, and the table follows.");
            }
            if (!locations.getJudges().isEmpty()) {
                throw new RefusedEditException(
                        "This cell is the mean of a panel. Change a judge's rating, and the table follows.");
            }
            int written = at(locations.getColumns(), indexOf(column))
                    .map(ColumnScopes.writtenColumns(locations)::indexOf)
                    .orElseThrow(TableServices::notInText);
            if (written < 0) {
                throw new RefusedEditException("This column is computed. Change its formula in the text.");
            }
            requireOneValue(resource, value);
            Expression old = at(locations.getRows(), indexOf(row))
                    .flatMap(parsed -> at(parsed.getValues(), written))
                    .orElseThrow(TableServices::notInText);
            Origin place = SourceFile.originOf(old);
            resource.rewrite(TextEdit.apply(
                    reading.text(), List.of(new TextEdit(place.offset(), place.length(), value.strip()))));
        });
        return row;
    }

    /** A comma or a comment in a cell would move or swallow its neighbours. */
    private static void requireOneValue(ModelResource resource, String value) throws RefusedEditException {
        SourceFile trial = SourceFile.parse(resource.file(), "parameter cell = (" + value + ") + (" + value + ")");
        SourceFile alone = SourceFile.parse(resource.file(), "parameter cell = " + value);
        if (trial.hasSyntaxErrors() || alone.hasSyntaxErrors()) {
            throw new RefusedEditException(
                    "'" + value + "' is not a value. Write a number such as 12.5, an interval such as [2, 5],"
                            + " a fuzzy number such as (1, 2, 3), or a term.");
        }
    }

    private static Optional<LocationsDeclaration> parsed(ModelSnapshot reading, LocationRow row) {
        return reading.model()
                .symbols()
                .find(LocationsDeclaration.class, ((LocationsDeclaration) row.eContainer()).getName());
    }

    private static int indexOf(EObject element) {
        return ((List<?>) element.eContainer().eGet(element.eContainingFeature())).indexOf(element);
    }

    private static <T> Optional<T> at(List<T> items, int index) {
        return index < items.size() ? Optional.of(items.get(index)) : Optional.empty();
    }

    private static RefusedEditException notInText() {
        return new RefusedEditException("This row has too few values. Complete it in the text editor.");
    }
}
