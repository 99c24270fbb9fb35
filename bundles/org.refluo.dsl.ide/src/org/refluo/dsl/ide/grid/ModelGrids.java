package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.grid.JudgmentGrid.Place;
import org.refluo.dsl.ide.grid.RowGrid.Column;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.JudgmentSheet;
import org.refluo.dsl.model.Assessment;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.JudgmentRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.tables.NameMatching;
import org.refluo.tables.TableException;

/** Finds the grids of a declaration or a data file, with the terms and the weights that the model gives them. */
public final class ModelGrids {
    /**
     * @param title tells the grids of one declaration apart, such as a judge's name
     * @param weights what judgments come to; null for other tables, and while they have an error
     */
    public record Titled(
            String title, TextGrid grid, @Nullable WeightsResult weights) {}

    private ModelGrids() {}

    /** The tables that are written out in a declaration. */
    public static List<Titled> of(LoadedModel model, EObject declaration) {
        if (declaration instanceof Assessment weights) {
            return ofWeights(model, weights);
        }
        if (declaration instanceof ScaleDeclaration scale) {
            List<Column> columns = List.of(new Column("Term", List.of(), true), new Column("Value", List.of(), false));
            return List.of(new Titled("", new RowGrid(scale, scale.getTerms(), "name", columns), null));
        }
        if (declaration instanceof LocationsDeclaration locations
                && locations.getFiles().isEmpty()) {
            List<Column> columns = new ArrayList<>(List.of(new Column("Name", List.of(), true)));
            ColumnScopes.writtenColumns(locations)
                    .forEach(column -> columns.add(new Column(
                            ModelTraversal.nameOf(column),
                            termsOf(model, ModelTraversal.nameOf(column)),
                            column.isText())));
            if (!locations.getJudges().isEmpty()) {
                return locations.getJudges().stream()
                        .filter(judge -> judge.getFile() == null)
                        .map(judge -> new Titled(
                                ModelTraversal.nameOf(judge),
                                new RowGrid(judge, judge.getRows(), "name", columns),
                                null))
                        .toList();
            }
            return List.of(new Titled("", new RowGrid(locations, locations.getRows(), "name", columns), null));
        }
        return List.of();
    }

    /** The data files that a declaration reads. */
    public static List<Path> files(EObject declaration) {
        return ModelTraversal.within(declaration, FileSource.class).stream()
                .flatMap(source -> path(source).stream())
                .distinct()
                .toList();
    }

    /**
     * A data file, as a matrix if a model reads pairwise judgments from it.
     *
     * @param readers the models that read it
     */
    public static Titled ofFile(Path file, String text, List<LoadedModel> readers) throws TableException {
        for (LoadedModel model : readers) {
            List<Assessment> assessments = model.sources().stream()
                    .flatMap(source -> ModelTraversal.only(source.root().getElements(), Assessment.class).stream())
                    .toList();
            for (Assessment weights : assessments) {
                Optional<FileSource> read = ModelTraversal.within(weights, FileSource.class).stream()
                        .filter(source -> path(source).equals(Optional.of(file)))
                        .findFirst();
                if (read.isPresent()) {
                    List<String> terms = termsOf(NameResolver.scaleAt(weights));
                    DelimitedGrid lines = new DelimitedGrid(file, text, heading -> terms, false);
                    TextGrid grid = model.judgments(read.get())
                            .filter(any -> new WeightRows(weights).isPairwise())
                            .flatMap(JudgmentSheet::matrix)
                            .flatMap(layout -> matrix(lines, layout, terms))
                            .orElse(new DelimitedGrid(file, text, heading -> terms));
                    return new Titled("", grid, result(model, weights));
                }
            }
        }
        return new Titled(
                "",
                new DelimitedGrid(
                        file,
                        text,
                        heading -> readers.stream()
                                .flatMap(model -> termsOf(model, heading).stream())
                                .distinct()
                                .toList()),
                null);
    }

    private static List<Titled> ofWeights(LoadedModel model, Assessment weights) {
        WeightRows table = new WeightRows(weights);
        List<String> terms = termsOf(NameResolver.scaleAt(weights));
        WeightsResult result = result(model, weights);
        List<Titled> grids = new ArrayList<>();
        for (EObject block : table.blocks()) {
            List<JudgmentRow> rows = WeightRows.rows(block);
            if (rows.isEmpty()) {
                continue;
            }
            List<String> names = WeightRows.names(block);
            List<Column> columns = Stream.concat(
                            Stream.of(new Column(
                                    weights instanceof RatingsDeclaration ? "Location" : "Criterion", List.of(), true)),
                            (table.isMatrix() ? names : table.headings())
                                    .stream().map(heading -> new Column(heading, terms, false)))
                    .toList();
            TextGrid grid = new RowGrid(block, rows, table.nameFeature(), columns);
            if (table.isPairwise()) {
                int[] first = IntStream.range(0, rows.size())
                        .map(row -> WeightRows.firstColumn(rows, row))
                        .toArray();
                grid = new JudgmentGrid(
                        grid,
                        names,
                        terms,
                        (row, column) -> column < first[row]
                                ? Optional.empty()
                                : Optional.of(new Place(row, 1 + column - first[row])));
            }
            grids.add(new Titled(block == weights ? "" : ModelTraversal.nameOf(block), grid, result));
        }
        return grids;
    }

    /** Empty if the text lacks one of the rows, as it may while the model has not yet read it again. */
    private static Optional<TextGrid> matrix(
            DelimitedGrid lines, JudgmentSheet.MatrixLayout layout, List<String> terms) {
        int[] rows = layout.lines().stream().mapToInt(lines::rowOn).toArray();
        if (rows.length == 0 || IntStream.of(rows).anyMatch(row -> row < 0)) {
            return Optional.empty();
        }
        return Optional.of(new JudgmentGrid(lines, layout.names(), terms, (row, column) -> {
            int index = layout.fromDiagonal() ? column - row : column;
            return index < 0
                    ? Optional.empty()
                    : Optional.of(new Place(rows[row], layout.columns().get(index)));
        }));
    }

    private static @Nullable WeightsResult result(LoadedModel model, Assessment weights) {
        return model.priorities(weights).orElse(null);
    }

    /** Those of the criterion that a column is named after. */
    private static List<String> termsOf(LoadedModel model, String heading) {
        String key = NameMatching.key(NameMatching.withoutUnit(heading));
        return model.symbols().all(CriterionDeclaration.class).stream()
                .filter(criterion -> NameMatching.key(criterion.getName()).equals(key))
                .flatMap(criterion -> termsOf(criterion.getScale()).stream())
                .toList();
    }

    private static List<String> termsOf(@Nullable ScaleDeclaration scale) {
        return scale == null
                ? List.of()
                : scale.getTerms().stream().map(TermRow::getName).toList();
    }

    private static Optional<Path> path(FileSource source) {
        try {
            return Optional.of(DataFiles.resolve(source.getPath(), source));
        } catch (ModelException marked) {
            return Optional.empty();
        }
    }
}
