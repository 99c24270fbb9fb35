package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.RawTable;
import org.refluo.tables.ReadOptions;

/** Which heading of which data file each name in the declaration of a table reads. No parameter goes into this. */
public final class TableHeadings {
    /**
     * @param column -1 where there is a column for each period
     * @param byPeriod the columns by the year or number of their period; empty where there is one for all
     */
    public record Heading(String name, DataRows file, int column, Map<Integer, Integer> byPeriod) {
        /** The years or numbers of the periods that its file has columns or rows for. */
        public Set<Integer> periods() {
            return column < 0 || file.periodColumn() < 0
                    ? byPeriod.keySet()
                    : file.texts(file.periodColumn()).stream()
                            .flatMap(label -> DataRows.periodOf(label).stream().boxed())
                            .collect(Collectors.toSet());
        }
    }

    private final TableDeclaration table;
    private final List<DataRows> files;

    public TableHeadings(TableDeclaration table, DataFiles data) {
        this.table = table;
        files = table.getFiles().stream().map(data::rows).toList();
    }

    public List<DataRows> files() {
        return files;
    }

    /** The names in a column that may be headings: its own, unless it is computed. */
    static List<String> namesIn(ColumnDeclaration column) {
        return column.getValue() == null ? List.of(ModelTraversal.nameOf(column)) : namesIn(column.getValue(), true);
    }

    /** All that a declaration may expect among the headings of one of its files. */
    static List<String> expectedOf(FileSource file) {
        List<String> names = new ArrayList<>();
        if (file.eContainer() instanceof TableDeclaration table) {
            table.getColumns().forEach(column -> names.addAll(namesIn(column)));
        }
        LocationsDeclaration panel = ColumnScopes.panelOf(file.eContainer());
        if (panel != null) {
            ColumnScopes.writtenColumns(panel).forEach(column -> names.addAll(namesIn(column)));
        }
        if (file.getFilter() != null) {
            names.addAll(namesIn(file.getFilter(), true));
        }
        file.getOptions().stream()
                .filter(option -> !ReadOptions.KEYS.contains(option.getKeyword()) && option.getValue() != null)
                .forEach(option -> names.add(option.getValue()));
        return names;
    }

    /** Those of {@link #expectedOf} that stand for a value in each period. */
    static List<String> expectedByPeriod(FileSource file) {
        return file.eContainer() instanceof TableDeclaration table
                ? table.getColumns().stream()
                        .filter(ColumnDeclaration::isPerPeriod)
                        .flatMap(column -> namesIn(column).stream())
                        .toList()
                : List.of();
    }

    /**
     * Leaves out what stands to the right of {@code =} and {@code <>}, since that is mostly a text.
     *
     * @param compared whether to list those that stand to the left
     */
    private static List<String> namesIn(Expression expression, boolean compared) {
        return ModelTraversal.within(expression, Reference.class).stream()
                .filter(name -> NameResolver.of(name) instanceof ResolvedName.Heading)
                .filter(name -> Comparisons.counterpart(name) == null
                        || (compared
                                && (name.eContainingFeature() == ModelPackage.Literals.COMPARISON__LEFT
                                        || !(Comparisons.counterpart(name) instanceof Reference))))
                .map(Reference::getName)
                .toList();
    }

    /** The heading that a name in a column reads: of the first file that has it. */
    public Optional<Heading> find(String name, @Nullable ColumnDeclaration column) {
        return files.stream().flatMap(file -> find(name, column, file).stream()).findFirst();
    }

    /** @param column null for a name in the file's {@code where} */
    public Optional<Heading> find(String name, @Nullable ColumnDeclaration column, DataRows file) {
        int plain = file.find(name);
        if (column != null && column.isPerPeriod() && (plain < 0 || file.periodColumn() < 0)) {
            Map<Integer, Integer> wide = file.columnsByPeriod(name);
            if (wide.isEmpty()
                    && plain < 0
                    && name.equals(column.getName())
                    && files.stream()
                            .allMatch(other -> other.find(name) < 0
                                    && other.columnsByPeriod(name).isEmpty())) {
                wide = file.columnsByPeriod("");
            }
            if (!wide.isEmpty()) {
                return Optional.of(new Heading(name, file, -1, wide));
            }
        }
        return plain < 0 ? Optional.empty() : Optional.of(new Heading(name, file, plain, Map.of()));
    }

    /** The headings that a column reads, in the order in which it names them. */
    public List<Heading> of(ColumnDeclaration column) {
        return namesIn(column).stream()
                .flatMap(name -> find(name, column).stream())
                .toList();
    }

    /** The file over whose rows a column is computed; null for one that only other columns go into. */
    @Nullable
    DataRows homeOf(ColumnDeclaration column) {
        List<Heading> own = of(column);
        if (!own.isEmpty()) {
            return own.get(0).file();
        }
        return column.isSummed()
                ? ColumnScopes.inputsOf(column).stream()
                        .flatMap(input -> of(input).stream())
                        .map(Heading::file)
                        .findFirst()
                        .orElse(files.get(0))
                : null;
    }

    /** Whether a column takes its periods from the rows of a file, rather than from its headings. */
    boolean hasRowsByPeriod(ColumnDeclaration column, DataRows file) {
        return column.isPerPeriod()
                && file.periodColumn() >= 0
                && of(column).stream().noneMatch(heading -> heading.file() == file && heading.column() < 0);
    }

    /** Whether several rows of a file may have one name, because they are added up or are of different periods. */
    boolean mayRepeat(DataRows file) {
        return table.getColumns().stream()
                .anyMatch(column -> homeOf(column) == file && (column.isSummed() || hasRowsByPeriod(column, file)));
    }

    /** The columns of a file that are read in every row, and whether each is read as text. */
    Map<Integer, Boolean> readIn(DataRows file) {
        Map<Integer, Boolean> read = new LinkedHashMap<>();
        for (ColumnDeclaration column : table.getColumns()) {
            List<String> names = column.getValue() == null ? namesIn(column) : namesIn(column.getValue(), false);
            names.stream()
                    .flatMap(name -> find(name, column).stream())
                    .filter(heading -> heading.file() == file && !column.isPerPeriod())
                    .forEach(heading -> read.merge(heading.column(), column.isText(), Boolean::logicalAnd));
        }
        return read;
    }

    /** The column that names the locations of a file. */
    public int nameColumn(DataRows file) {
        int named = file.columnOf("names");
        if (named >= 0) {
            return named;
        }
        if (file != files.get(0)) {
            int alike = file.find(
                    files.get(0).headings().get(nameColumn(files.get(0))).text());
            if (alike >= 0) {
                return alike;
            }
        }
        List<Integer> values = new ArrayList<>();
        table.getColumns().stream()
                .filter(ColumnDeclaration::isPerPeriod)
                .flatMap(column -> of(column).stream())
                .filter(heading -> heading.file() == file)
                .forEach(heading ->
                        values.addAll(heading.column() < 0 ? heading.byPeriod().values() : List.of(heading.column())));
        readIn(file).forEach((column, text) -> values.addAll(text ? List.of() : List.of(column)));
        int periods = table.getColumns().stream().anyMatch(column -> hasRowsByPeriod(column, file))
                ? file.periodColumn()
                : -1;
        int first = file.read(RawTable::firstColumn);
        int found = file.read(rows -> rows.nameColumn(values));
        return found == periods && found == first && first + 1 < file.headings().size() ? first + 1 : found;
    }

    /** @throws ModelException unless each column that is not computed has its heading, and each one by period its periods */
    void require(DiagnosticCollector findings) {
        List<ColumnDeclaration> missing = table.getColumns().stream()
                .filter(column -> column.getValue() == null && of(column).isEmpty())
                .toList();
        if (files.size() == 1) {
            findings.each(
                    missing,
                    column -> ShapeFaults.ofMissingColumn(files.get(0), column).ifPresent(shape -> {
                        throw new ModelException(shape);
                    }));
        }
        if (files.size() == 1 && missing.stream().noneMatch(ColumnDeclaration::isPerPeriod)) {
            files.get(0)
                    .read(rows -> rows.columns(
                            missing.stream().map(ModelTraversal::nameOf).toList()));
        }
        findings.each(missing, column -> {
            throw unknown(ModelTraversal.nameOf(column), List.of(), SourceFile.nameOriginOf(column));
        });
        findings.each(table.getColumns(), column -> check(column, findings));
    }

    /** @param others the columns and parameters that might have been meant */
    ModelException unknown(String name, List<String> others, Origin origin) {
        List<String> headings = files.stream()
                .flatMap(file -> file.headingTexts().stream())
                .distinct()
                .toList();
        String where =
                Suggestions.or(files.stream().map(DataRows::fileName).distinct().toList());
        return new ModelException(Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                "There is no heading " + Spelling.name(name) + " in " + where
                        + (others.isEmpty() ? "." : ", and no column or parameter of that name."),
                name,
                Stream.concat(headings.stream(), others.stream()).toList(),
                "Choose from "
                        + Suggestions.or(headings.stream().map(Spelling::name).toList()) + ".",
                Spelling::name,
                origin));
    }

    private void check(ColumnDeclaration column, DiagnosticCollector findings) {
        List<Heading> headings = of(column);
        Origin origin = SourceFile.nameOriginOf(column);
        String name = Spelling.name(ModelTraversal.nameOf(column));
        if (column.isPerPeriod()
                && !headings.isEmpty()
                && headings.stream()
                        .noneMatch(heading ->
                                heading.column() < 0 || heading.file().periodColumn() >= 0)) {
            throw new ModelException(ShapeFaults.ofMissingPeriods(
                    headings.get(0).file(), column, headings.get(0).name()));
        }
        for (Heading heading : headings) {
            boolean shared = table.getColumns().subList(0, table.getColumns().indexOf(column)).stream()
                    .filter(other -> other.getValue() == null && column.getValue() == null)
                    .flatMap(other -> of(other).stream())
                    .anyMatch(other -> other.column() < 0
                            && other.file() == heading.file()
                            && other.byPeriod().equals(heading.byPeriod()));
            if (shared) {
                throw new ModelException(
                        DiagnosticCodes.MISSING_COLUMN,
                        "An earlier column already reads the headings that are bare years, and there are none such as '"
                                + heading.name() + " 2025'. Give " + name + " headings of its own.",
                        origin);
            }
            files.stream()
                    .filter(file -> file != heading.file()
                            && find(heading.name(), column, file).isPresent())
                    .filter(file -> file.find(heading.name()) != file.columnOf("names") || file.columnOf("names") < 0)
                    .findFirst()
                    .ifPresent(other -> findings.warning(
                            DiagnosticCodes.AMBIGUOUS_NAME,
                            Spelling.name(heading.name()) + " is read from "
                                    + heading.file().fileName() + ", but " + other.fileName()
                                    + " has that heading too. If that one is meant, name its file first.",
                            origin));
        }
    }
}
