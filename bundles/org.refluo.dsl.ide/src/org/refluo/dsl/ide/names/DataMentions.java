package org.refluo.dsl.ide.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.DataFiles;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.CriterionDeclaration;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.ScaleDeclaration;
import org.refluo.dsl.model.TermRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.tables.Cell;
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
                model.table(file).ifPresent(new DataMentions(model, name, file, found)::search);
            }
        }
        return found;
    }

    /** For a file that has been read. */
    static Origin origin(FileSource file, Cell cell) {
        return new Origin(
                DataFiles.resolve(file.getPath(), file), cell.line(), cell.column(), cell.offset(), cell.length());
    }

    private void search(Table table) {
        RouteDeclaration route = ModelTraversal.enclosing(file, RouteDeclaration.class);
        List<Cell> rowNames = table.rows().stream().map(Table.Row::name).toList();
        if (file.eContainer() instanceof LocationsDeclaration set) {
            for (int column = 0; column < table.headings().size(); column++) {
                ColumnDeclaration declared = set.getColumns().get(column);
                names(List.of(table.headings().get(column)), List.of(declared));
                values(
                        table,
                        column,
                        NameResolver.criterionOf(declared)
                                .map(CriterionDeclaration::getScale)
                                .orElse(null));
            }
        } else if (route != null) {
            names(rowNames, sites(route.getOrigins()));
            names(table.headings(), sites(route.getDestinations()));
        } else {
            List<CriterionDeclaration> criteria = SymbolTable.of(file).all(CriterionDeclaration.class);
            names(rowNames, criteria);
            names(table.headings(), criteria);
            for (int column = 0; column < table.headings().size(); column++) {
                values(table, column, NameResolver.scaleAt(file));
            }
        }
    }

    private void names(List<Cell> cells, List<? extends EObject> candidates) {
        LooseNames<EObject> names = loose(candidates);
        cells.forEach(cell -> add(cell, names.find(cell.text()), 0, cell.text().length()));
    }

    /** A value may be a term, a reciprocal of one, or either with its scale and a dot before the term. */
    private void values(Table table, int column, @Nullable ScaleDeclaration scale) {
        LooseNames<EObject> terms = loose(model.symbols().members(scale, TermRow.class));
        LooseNames<EObject> scales = loose(SymbolTable.of(file).all(ScaleDeclaration.class));
        for (Table.Row row : table.rows()) {
            Cell cell = row.values().get(column);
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
                    cell.text().substring(end)));
        }
    }

    /** The one site of a node that stands nowhere has the node's name. */
    private static List<EObject> sites(List<NodeDeclaration> nodes) {
        return nodes.stream()
                .<EObject>flatMap(node -> {
                    LocationsDeclaration set = NameResolver.locationsOf(node);
                    return set == null ? Stream.of(node) : set.getRows().stream();
                })
                .distinct()
                .toList();
    }

    private static LooseNames<EObject> loose(List<? extends EObject> candidates) {
        return new LooseNames<>(List.<EObject>copyOf(candidates), ModelTraversal::nameOf);
    }
}
