package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.CrossReferences;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.ranking.Exclusion;
import org.refluo.optimization.ranking.JudgedColumn;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Uncertain;

/** A location set, or some of its rows, under one run's parameters. Its columns are read when they are first needed. */
public final class LocationTable {
    private static final String LATITUDE = "latitude";
    private static final String LONGITUDE = "longitude";

    private final LocationsDeclaration declaration;
    private final LoweringContext lowering;
    private final int @Nullable [] chosen;

    private record Ratings(List<Rating> cells) {}

    private record Sites(List<Site> list, List<Origin> origins) {}

    public LocationTable(LocationsDeclaration declaration, LoweringContext lowering) {
        this(declaration, lowering, null);
    }

    private LocationTable(LocationsDeclaration declaration, LoweringContext lowering, int @Nullable [] chosen) {
        this.declaration = declaration;
        this.lowering = lowering;
        this.chosen = chosen;
    }

    /** One for each row. */
    public List<Site> sites() {
        return pick(all().list());
    }

    /** Which rows these are of the set that declares the columns. */
    public int[] rows() {
        if (chosen != null) {
            return chosen;
        }
        LocationsDeclaration table = table();
        return table == declaration
                ? IntStream.range(0, size()).toArray()
                : lowering.once(
                        declaration,
                        int[].class,
                        () -> lowering.environment()
                                .guarded(
                                        declaration,
                                        () -> new LocationTable(declaration.getBase(), lowering)
                                                .where(declaration.getFilter())
                                                .rows()));
    }

    /** Some of the rows that {@link #rows} numbers. */
    LocationTable only(int[] rows) {
        return new LocationTable(declaration, lowering, rows);
    }

    /**
     * The rows that meet a condition; all if there is none.
     *
     * @throws ModelException if none does
     */
    public LocationTable where(@Nullable Expression condition) {
        return condition == null ? this : only(new LocationFilter(this, condition, lowering).passing());
    }

    /** The rows that {@link #where} leaves out, and why. */
    public List<Exclusion> excluded(@Nullable Expression condition) {
        return condition == null ? List.of() : new LocationFilter(this, condition, lowering).excluded();
    }

    /** A column's cells, which must not depend on the period. */
    public List<Rating> ratings(ColumnDeclaration column) {
        if (column.isText()) {
            throw new ModelException(
                    DiagnosticCodes.MALFORMED_VALUE,
                    "This column is read as values. Remove 'text'; the terms of a scale are values too.",
                    SourceFile.originOf(column));
        }
        return pick(lowering.once(column, Ratings.class, () -> {
                    TableColumn read = column(column, Horizon.NONE);
                    return new Ratings(lowering.findings()
                            .map(IntStream.range(0, read.size()).boxed().toList(), read::rating));
                })
                .cells());
    }

    /** Reads all of a column that does not depend on the period, to find its faults. */
    public void check(ColumnDeclaration column) {
        LoweringContext.unlessByPeriod(() -> column(column, Horizon.NONE));
    }

    /** What an editor shows of a column: each cell as its file has it, or else as it is computed. Empty where it has no one value. */
    public List<String> shown(ColumnDeclaration column) {
        LocationsDeclaration table = table();
        if (!table.getFiles().isEmpty() && column.getValue() == null && !column.isSummed() && !column.isPerPeriod()) {
            return pick(FileTable.of(table, lowering).written(column));
        }
        try {
            TableColumn read = column(column, Horizon.NONE);
            return Arrays.stream(rows())
                    .mapToObj(row -> read.isText()
                            ? read.at(row, 0).text()
                            : read.rating(row).text())
                    .toList();
        } catch (ModelException noOneValue) {
            return Collections.nCopies(rows().length, "");
        }
    }

    /** Where each location's name stands. */
    public List<Origin> origins() {
        return pick(all().origins());
    }

    /** For every row of the set that declares it. */
    TableColumn column(ColumnDeclaration column, Horizon horizon) {
        LocationsDeclaration table = table();
        if (!table.getFiles().isEmpty()) {
            return FileTable.of(table, lowering).column(column, horizon, lowering);
        }
        if (size() == 0) {
            throw noLocations(table);
        }
        return lowering.byPeriod(column, horizon, TableColumn.class, own -> {
            ComputedColumns.requireAcyclic(table);
            TableColumn read;
            if (column.getValue() != null) {
                read = WrittenColumn.computed(
                        column, allNames(), allOrigins(), other -> column(other, own), own, lowering);
            } else {
                read = table.getJudges().isEmpty()
                        ? WrittenColumn.of(column, own, lowering)
                        : PanelTable.of(table, lowering).column(column, lowering);
            }
            read.readAll(IntStream.range(0, read.size()).toArray(), lowering.findings());
            return read;
        });
    }

    /** The set that declares the columns. */
    LocationsDeclaration table() {
        LocationsDeclaration table = ColumnScopes.tableOf(declaration);
        if (table != null) {
            return table;
        }
        Set<LocationsDeclaration> passed = new HashSet<>();
        LocationsDeclaration at = declaration;
        while (passed.add(at)) {
            CrossReferences.require(at);
            if (at.getBase() == null) {
                throw noLocations(at);
            }
            at = at.getBase();
        }
        throw new ModelException(
                DiagnosticCodes.CYCLE,
                Spelling.name(at.getName()) + " is a subset of itself. Name a location set that has rows of its own.",
                SourceFile.nameOriginOf(at));
    }

    /** Those that a set declares, then those that the ratings add which some element can see. */
    public static List<String> columnNames(LocationsDeclaration set, EObject reader) {
        return Stream.concat(
                        SymbolTable.of(set).members(set, ColumnDeclaration.class).stream(),
                        SymbolTable.of(reader).ratingsOf(set).stream().map(RatingsDeclaration::getCriterion))
                .map(ModelTraversal::nameOf)
                .distinct()
                .toList();
    }

    /** How judges gave the column of a criterion; empty if it is plain data. */
    Optional<JudgedColumn> judged(Criterion criterion, EObject reader) {
        Optional<ColumnDeclaration> declared = declared(criterion);
        Optional<JudgedColumn> judged = declared.isPresent()
                ? declared.filter(column -> column.getValue() == null
                                && !table().getJudges().isEmpty())
                        .map(column -> PanelTable.of(table(), lowering).judged(column, lowering))
                : Optional.of(RatingsLowering.judged(rated(criterion, reader), lowering));
        return judged.filter(column ->
                column instanceof JudgedColumn.Pairwise || column.judges().size() > 1);
    }

    private Optional<ColumnDeclaration> declared(Criterion criterion) {
        return SymbolTable.of(declaration).member(declaration, ColumnDeclaration.class, criterion.name());
    }

    private RatingsDeclaration rated(Criterion criterion, EObject reader) {
        return SymbolTable.of(reader).ratingsOf(declaration, criterion.name()).orElseThrow();
    }

    /** The rows against some criteria, each of which must be among the {@link #columnNames}. */
    DecisionMatrix matrix(List<Criterion> criteria, EObject reader) {
        List<List<Rating>> columns = lowering.findings()
                .map(
                        criteria,
                        criterion -> declared(criterion).map(this::ratings).orElseGet(() -> {
                            TableColumn rated = RatingsLowering.column(rated(criterion, reader), lowering);
                            return Arrays.stream(rows()).mapToObj(rated::rating).toList();
                        }));
        List<Site> sites = sites();
        List<Origin> origins = origins();
        List<Alternative> alternatives = new ArrayList<>();
        for (int row = 0; row < sites.size(); row++) {
            List<Rating> ratings = new ArrayList<>(columns.size());
            for (List<Rating> column : columns) {
                ratings.add(column.get(row));
            }
            alternatives.add(
                    new Alternative(sites.get(row).name(), sites.get(row).coordinates(), ratings, origins.get(row)));
        }
        return new DecisionMatrix(ModelTraversal.nameOf(declaration), criteria, alternatives);
    }

    private <T> List<T> pick(List<T> ofAllRows) {
        return chosen == null && !declaration.isSubset()
                ? ofAllRows
                : Arrays.stream(rows()).mapToObj(ofAllRows::get).toList();
    }

    /** The names of all rows of the set that declares the columns, which can be had whatever is wrong with the cells. */
    public List<String> allNames() {
        LocationsDeclaration table = table();
        if (!table.getJudges().isEmpty()) {
            return PanelTable.of(table, lowering).locations().stream()
                    .map(PanelTable.Entry::name)
                    .toList();
        }
        if (table.getFiles().isEmpty()) {
            return table.getRows().stream().map(ModelTraversal::nameOf).toList();
        }
        JoinedRows rows = FileTable.of(table, lowering).rows();
        return IntStream.range(0, rows.size()).mapToObj(rows::name).toList();
    }

    private List<Origin> allOrigins() {
        LocationsDeclaration table = table();
        if (!table.getJudges().isEmpty()) {
            return PanelTable.of(table, lowering).locations().stream()
                    .map(PanelTable.Entry::origin)
                    .toList();
        }
        return table.getFiles().isEmpty()
                ? table.getRows().stream().map(SourceFile::nameOriginOf).toList()
                : IntStream.range(0, size())
                        .mapToObj(FileTable.of(table, lowering).rows()::origin)
                        .toList();
    }

    private int size() {
        LocationsDeclaration table = table();
        if (!table.getJudges().isEmpty()) {
            return PanelTable.of(table, lowering).locations().size();
        }
        return table.getFiles().isEmpty()
                ? table.getRows().size()
                : FileTable.of(table, lowering).rows().size();
    }

    private static ModelException noLocations(LocationsDeclaration table) {
        return new ModelException(
                DiagnosticCodes.INCOMPLETE,
                Spelling.name(ModelTraversal.nameOf(table)) + " has no locations. Add a row for each.",
                SourceFile.nameOriginOf(table));
    }

    private Sites all() {
        LocationsDeclaration table = table();
        return lowering.once(table, Sites.class, () -> {
            List<String> names = allNames();
            if (names.isEmpty()) {
                throw noLocations(table);
            }

            List<Coordinates> places = new LocationTable(table, lowering).coordinates();
            List<Site> sites = IntStream.range(0, names.size())
                    .mapToObj(row -> new Site(names.get(row), places.isEmpty() ? null : places.get(row)))
                    .toList();
            return new Sites(sites, allOrigins());
        });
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
}
