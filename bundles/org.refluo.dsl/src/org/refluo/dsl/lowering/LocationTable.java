package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.CellReader;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Uncertain;

/** A location set under one run's parameters. Its columns are read when they are first needed. */
public final class LocationTable {
    private static final String LATITUDE = "latitude";
    private static final String LONGITUDE = "longitude";

    private final LocationsDeclaration declaration;
    private final LoweringContext lowering;

    private record Ratings(List<Rating> cells) {}

    private record Formulas(List<Formula> cells) {}

    private record Sites(List<Site> list, List<Origin> origins) {}

    public LocationTable(LocationsDeclaration declaration, LoweringContext lowering) {
        this.declaration = declaration;
        this.lowering = lowering;
    }

    /** One for each row. */
    public List<Site> sites() {
        return rows().list();
    }

    /** A column's cells, which must not depend on the period. */
    public List<Rating> ratings(ColumnDeclaration column) {
        return lowering.once(column, Ratings.class, () -> new Ratings(read(column)))
                .cells();
    }

    /** A column's cells, which may depend on the period if they are written in the model. */
    List<Formula> cells(ColumnDeclaration column, Evaluator evaluator) {
        int index = declaration.getColumns().indexOf(column);
        return lowering.once(
                        List.of(column, evaluator.periods()),
                        Formulas.class,
                        () -> new Formulas(
                                declaration.getFile() != null
                                        ? ratings(column).stream()
                                                .map(cell -> Formula.of(cell.value()))
                                                .toList()
                                        : lowering.findings()
                                                .map(
                                                        declaration.getRows(),
                                                        row -> evaluator.evaluate(cell(row, index), row))))
                .cells();
    }

    /** The rows against some criteria, each of which must have its column. */
    DecisionMatrix matrix(List<Criterion> criteria) {
        SymbolTable symbols = SymbolTable.of(declaration);
        List<List<Rating>> columns = lowering.findings()
                .map(
                        criteria,
                        criterion -> ratings(symbols.member(declaration, ColumnDeclaration.class, criterion.name())
                                .orElseThrow()));
        Sites sites = rows();
        List<Alternative> alternatives = new ArrayList<>();
        for (int row = 0; row < sites.list().size(); row++) {
            List<Rating> ratings = new ArrayList<>(columns.size());
            for (List<Rating> column : columns) {
                ratings.add(column.get(row));
            }
            Site site = sites.list().get(row);
            alternatives.add(new Alternative(
                    site.name(), site.coordinates(), ratings, sites.origins().get(row)));
        }
        return new DecisionMatrix(ModelTraversal.nameOf(declaration), criteria, alternatives);
    }

    private Sites rows() {
        return lowering.once(declaration, Sites.class, () -> {
            List<String> names = lowering.files().siteNames(declaration);
            if (names.isEmpty()) {
                throw new ModelException(
                        DiagnosticCodes.INCOMPLETE,
                        Spelling.name(ModelTraversal.nameOf(declaration)) + " has no locations. Add a row for each.",
                        SourceFile.nameOriginOf(declaration));
            }
            List<Origin> origins = nameOrigins();
            if (declaration.getFile() != null) {
                reportDuplicates(names, origins);
            }
            List<Coordinates> places = coordinates();
            List<Site> sites = IntStream.range(0, names.size())
                    .mapToObj(row -> new Site(names.get(row), places.isEmpty() ? null : places.get(row)))
                    .toList();
            return new Sites(sites, origins);
        });
    }

    private List<Origin> nameOrigins() {
        if (declaration.getFile() == null) {
            return declaration.getRows().stream().map(SourceFile::nameOriginOf).toList();
        }
        DataSheet sheet = lowering.files().sheet(declaration.getFile());
        return sheet.table().rows().stream()
                .map(row -> sheet.origin(row.name()))
                .toList();
    }

    private void reportDuplicates(List<String> names, List<Origin> origins) {
        Map<String, Origin> seen = new HashMap<>();
        for (int row = 0; row < names.size(); row++) {
            Origin first = seen.putIfAbsent(names.get(row), origins.get(row));
            if (first != null) {
                lowering.findings()
                        .error(
                                DiagnosticCodes.DUPLICATE_NAME,
                                "There is already a location called " + Suggestions.quoted(names.get(row)) + ", in row "
                                        + first.line() + ". Rename or remove one of them.",
                                origins.get(row));
            }
        }
    }

    private List<Coordinates> coordinates() {
        List<ColumnDeclaration> axes = Stream.of(LATITUDE, LONGITUDE)
                .flatMap(axis -> declaration.getColumns().stream()
                        .filter(column -> ModelTraversal.nameOf(column).equalsIgnoreCase(axis))
                        .limit(1))
                .toList();
        if (axes.size() == 1) {
            throw new ModelException(
                    DiagnosticCodes.MISSING_COLUMN,
                    "A location is placed by both its latitude and its longitude. Add the other column.",
                    SourceFile.originOf(axes.get(0)));
        }
        List<List<Double>> degrees = lowering.findings()
                .map(axes, axis -> lowering.findings().map(ratings(axis), cell -> degrees(cell, axis == axes.get(0))));
        return axes.isEmpty()
                ? List.of()
                : IntStream.range(0, degrees.get(0).size())
                        .mapToObj(row -> new Coordinates(
                                degrees.get(0).get(row), degrees.get(1).get(row)))
                        .toList();
    }

    private static double degrees(Rating cell, boolean latitude) {
        int limit = latitude ? 90 : 180;
        Uncertain value = cell.value();
        if (!value.isCrisp() || Math.abs(value.low()) > limit) {
            throw new ModelException(
                    DiagnosticCodes.OUT_OF_RANGE,
                    "The " + (latitude ? LATITUDE : LONGITUDE) + " is " + value + ", but must be one number from -"
                            + limit
                            + " to " + limit + ". Write it in decimal degrees " + (latitude ? "north" : "east")
                            + ", such as 44.8.",
                    cell.origin());
        }
        return value.low();
    }

    private List<Rating> read(ColumnDeclaration column) {
        int index = declaration.getColumns().indexOf(column);
        if (declaration.getFile() == null) {
            return lowering.findings()
                    .map(declaration.getRows(), row -> CriteriaLowering.rating(cell(row, index), lowering));
        }
        DataSheet sheet = lowering.files().sheet(declaration.getFile());
        Optional<CriterionDeclaration> criterion = NameResolver.criterionOf(column);
        criterion.ifPresent(CrossReferences::require);
        CellReader reader = CriteriaLowering.reader(
                criterion.map(CriterionDeclaration::getScale).orElse(null), column, lowering);
        return lowering.findings()
                .map(
                        sheet.table().rows(),
                        row -> sheet.read(
                                row.values().get(index),
                                reader,
                                () -> Suggestions.quoted(row.name().text()) + " has no "
                                        + ModelTraversal.nameOf(column)));
    }

    private Expression cell(LocationRow row, int index) {
        requireWhole(row);
        return row.getValues().get(index);
    }

    /** @throws ModelException unless a row that is written in the model has one value for each column */
    public static void requireWhole(LocationRow row) {
        List<ColumnDeclaration> columns = ((LocationsDeclaration) row.eContainer()).getColumns();
        int count = row.getValues().size();
        if (count == columns.size()) {
            return;
        }
        List<String> names = columns.stream().map(ModelTraversal::nameOf).toList();
        String remedy;
        if (count == 0) {
            remedy = "Write them after a colon; a name with spaces goes in double quotes.";
        } else if (count < names.size()) {
            remedy = "Add its " + Phrases.and(names.subList(count, names.size())) + ".";
        } else {
            remedy = "Declare more columns, or remove the rest; a number has a decimal point, not a comma.";
        }
        throw new ModelException(
                DiagnosticCodes.MISSING_CELL,
                Spelling.name(ModelTraversal.nameOf(row)) + " has " + Phrases.count(count, "value") + " for "
                        + Phrases.count(names.size(), "column") + ". " + remedy,
                SourceFile.originOf(row));
    }
}
