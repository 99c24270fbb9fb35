package org.refluo.dsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.lowering.DataRows;
import org.refluo.dsl.lowering.JudgmentSheet;
import org.refluo.dsl.lowering.PanelFile;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RatingsDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.model.WeightsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;
import org.refluo.tables.Table;

/** Where a declared name stands in the data files of a model: as a heading, as a row's name, or within a value. */
final class DataMentions {
    private final LoadedModel model;
    private final String name;
    private final FileSource file;
    private final List<Mention> found;

    private DataMentions(LoadedModel model, String name, FileSource file, List<Mention> found) {
        this.model = model;
        this.name = name;
        this.file = file;
        this.found = found;
    }

    static List<Mention> of(LoadedModel model, String name) {
        List<Mention> found = new ArrayList<>();
        for (SourceFile source : model.sources()) {
            for (FileSource file : ModelTraversal.within(source.root(), FileSource.class)) {
                DataMentions mentions = new DataMentions(model, name, file, found);
                model.table(file).ifPresent(mentions::search);
                model.judgments(file).ifPresent(mentions::search);
                model.panelFile(file)
                        .ifPresentOrElse(
                                mentions::search, () -> model.rows(file).ifPresent(mentions::search));
            }
        }
        return found;
    }

    /** For a file that has been read. */
    private static Origin origin(FileSource file, Cell cell) {
        return new Origin(
                DataFiles.resolve(file.getPath(), file), cell.line(), cell.column(), cell.offset(), cell.length());
    }

    private void search(Table table) {
        RouteDeclaration route = ModelTraversal.enclosing(file, RouteDeclaration.class);
        List<Cell> rowNames = table.rows().stream().map(Table.Row::name).toList();
        if (route != null) {
            names(rowNames, sites(route.getOrigins()));
            names(table.headings(), sites(route.getDestinations()));
        }
    }

    private void search(JudgmentSheet sheet) {
        SymbolTable symbols = SymbolTable.of(file);
        Optional<EObject> target = ModelTraversal.enclosing(file, RatingsDeclaration.class) != null
                ? symbols.location(ColumnScopes.setOf(file), name)
                : symbols.find(CriterionDeclaration.class, name)
                        .map(EObject.class::cast)
                        .or(() -> symbols.find(WeightsDeclaration.class, name));
        for (JudgmentSheet.NameInCell named : sheet.mentions()) {
            String spelt = named.cell().text().substring(named.start(), named.end());
            // A cell that holds a criterion's label stays as it is.
            if (named.name().equals(name) && NameMatching.key(spelt).equals(NameMatching.key(name))) {
                add(named.cell(), target, named.start(), named.end());
            }
        }
        values(sheet.cells(), NameResolver.scaleAt(file));
    }

    private void search(PanelFile panel) {
        LocationsDeclaration set = (LocationsDeclaration) file.eContainer().eContainer();
        names(panel.names(), model.symbols().location(set, name).stream().toList());
        for (ColumnDeclaration column : ColumnScopes.writtenColumns(set)) {
            List<Cell> cells = panel.column(column);
            if (!cells.isEmpty()) {
                Cell heading = cells.get(0);
                add(
                        heading,
                        Optional.of(column),
                        0,
                        NameMatching.withoutUnit(heading.text()).length());
                values(
                        column.isText() ? List.of() : cells.subList(1, cells.size()),
                        NameResolver.criterionOf(column)
                                .map(CriterionDeclaration::getScale)
                                .orElse(null));
            }
        }
    }

    private void search(DataRows rows) {
        if (file.eContainer() instanceof TableDeclaration table) {
            table.getColumns().forEach(column -> search(rows, column));
        }
        if (file.eContainer() instanceof LocationsDeclaration) {
            return;
        }
        List<NodeDeclaration> nodes = model.sources().stream()
                .flatMap(source -> ModelTraversal.within(source.root(), RouteDeclaration.class).stream())
                .filter(route -> EcoreUtil.isAncestor(route, file)
                        || ColumnScopes.linksOf(route).orElse(null) == file.eContainer())
                .flatMap(route -> new ResolvedName.Routes(List.of(route)).nodes().stream())
                .toList();
        List<EObject> sites = sites(nodes);
        if (sites.stream().map(ModelTraversal::nameOf).anyMatch(name::equals)) {
            new DiagnosticCollector()
                    .attempt(() -> rows.pairColumns().forEach(column -> names(cells(rows, column, true), sites)));
        }
    }

    private void search(DataRows rows, ColumnDeclaration column) {
        boolean mayBeTerm = model.symbols().all(ScaleDeclaration.class).stream()
                .anyMatch(scale -> name.equals(scale.getName())
                        || model.symbols().member(scale, TermRow.class, name).isPresent());
        for (TableHeadings.Heading heading : model.headings(column)) {
            if (heading.file() == rows && HeadingPins.isRenamedWith(column, heading)) {
                names(List.of(rows.headings().get(heading.column())), List.of(column));
            }
            if (heading.file() == rows && mayBeTerm && !column.isText()) {
                for (int at : heading.column() < 0 ? heading.byPeriod().values() : List.of(heading.column())) {
                    values(
                            cells(rows, at, false),
                            NameResolver.criterionOf(column)
                                    .map(CriterionDeclaration::getScale)
                                    .orElse(null));
                }
            }
        }
    }

    private static List<Cell> cells(DataRows rows, int column, boolean asText) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> asText ? rows.text(row, column) : rows.peek(row, column))
                .toList();
    }

    private void names(List<Cell> cells, List<? extends EObject> candidates) {
        LooseNames<EObject> names = loose(candidates);
        cells.forEach(cell -> add(cell, names.find(cell.text()), 0, cell.text().length()));
    }

    /** A value may be a term, a reciprocal of one, or either with its scale and a dot before the term. */
    private void values(List<Cell> cells, @Nullable ScaleDeclaration scale) {
        LooseNames<EObject> terms = loose(model.symbols().members(scale, TermRow.class));
        LooseNames<EObject> scales = loose(SymbolTable.of(file).all(ScaleDeclaration.class));
        for (Cell cell : cells) {
            String text = cell.text();
            int slash = terms.find(text).isPresent() ? -1 : text.indexOf('/');
            for (Span part : List.of(new Span(0, Math.max(slash, 0)), Span.between(slash + 1, text.length()))) {
                Optional<EObject> term = terms.find(part.in(text));
                int dot = part.offset() + part.in(text).indexOf('.');
                if (term.isPresent() || dot < part.offset()) {
                    add(cell, term, part.offset(), part.end());
                } else {
                    Optional<EObject> named = scales.find(text.substring(part.offset(), dot));
                    add(cell, named, part.offset(), dot);
                    add(
                            cell,
                            named.flatMap(owner -> loose(owner.eContents()).find(text.substring(dot + 1, part.end()))),
                            dot + 1,
                            part.end());
                }
            }
        }
    }

    private void add(Cell cell, Optional<EObject> target, int start, int end) {
        if (target.isPresent()
                && cell.line() > 0
                && ModelTraversal.nameOf(target.get()).equals(name)) {
            found.add(new Mention(
                    origin(file, cell),
                    target.get(),
                    false,
                    cell.text().substring(0, start),
                    cell.text().substring(end),
                    true));
        }
    }

    /** The one site of a node that stands nowhere has the node's name. */
    private static List<EObject> sites(List<NodeDeclaration> nodes) {
        return nodes.stream()
                .<EObject>flatMap(node -> {
                    LocationsDeclaration set = NameResolver.locationsOf(node);
                    if (set == null) {
                        return Stream.of(node);
                    }
                    return set.getJudges().isEmpty()
                            ? set.getRows().stream()
                            : set.getJudges().get(0).getRows().stream();
                })
                .distinct()
                .toList();
    }

    private static LooseNames<EObject> loose(List<? extends EObject> candidates) {
        return new LooseNames<>(List.<EObject>copyOf(candidates), ModelTraversal::nameOf);
    }
}
