package org.refluo.dsl.ide.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.Refit;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.rewrite.BlockEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.Disjunction;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.FileOption;
import org.refluo.dsl.model.FileSource;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteLinks;
import org.refluo.dsl.model.RouteMatrix;
import org.refluo.dsl.model.RouteProperty;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.tables.ReadOptions;

/** Rewrites a declaration so that it fits the shape of its data file, in each way that the diagnostic names. */
final class ShapeFixes {
    private final FileSource file;

    /** Those that the fault is about. */
    private final List<ColumnDeclaration> columns;

    private final Refit refit;
    private final EditSequence draft;

    /** In the text as it was. Of two at one place, the earlier comes to stand first. */
    private final List<TextEdit> edits = new ArrayList<>();

    private ShapeFixes(FileSource file, List<ColumnDeclaration> columns, Refit refit) {
        this.file = file;
        this.columns = columns;
        this.refit = refit;
        draft = new EditSequence(SourceFile.of(file));
    }

    /** @param element the one at the diagnostic's origin: a file, or a column of a table */
    static List<Change> of(Diagnostic fault, @Nullable EObject element) {
        TableDeclaration table = ModelTraversal.enclosing(element, TableDeclaration.class);
        FileSource file = element instanceof FileSource own
                ? own
                : table != null && table.getFiles().size() == 1
                        ? table.getFiles().get(0)
                        : null;
        if (file == null) {
            return List.of();
        }
        List<ColumnDeclaration> columns = element instanceof ColumnDeclaration column
                ? List.of(column)
                : table == null
                        ? List.of()
                        : table.getColumns().stream()
                                .filter(ShapeFixes::readsAmounts)
                                .toList();
        return Refit.of(fault).stream()
                .flatMap(refit -> new ShapeFixes(file, columns, refit).change().stream())
                .toList();
    }

    /** A column that is computed from others follows them, and a position is the same in every row of a place. */
    private static boolean readsAmounts(ColumnDeclaration column) {
        return !column.isText()
                && !NameResolver.isPosition(column)
                && (column.getValue() == null || ColumnScopes.inputsOf(column).isEmpty());
    }

    private Optional<Change> change() {
        String label = switch (refit.kind()) {
            case NAMES -> names();
            case PER_PERIOD -> perPeriod();
            case ONCE -> once();
            case SOME_ROWS -> someRows();
            case ONE_YEAR -> oneYear();
            case SUMMED -> summed();
            case LINKS -> links();
            case LOCATIONS -> locations();
            case MATRIX -> matrix();
            case ALONG -> along();
        };
        edits.sort(Comparator.comparingInt(TextEdit::offset));
        for (int index = edits.size() - 1; index >= 0; index--) {
            draft.apply(edits.get(index));
        }
        if (refit.kind() == Refit.Kind.PER_PERIOD) {
            namePeriods();
        }
        return label.isEmpty() || draft.source().hasSyntaxErrors()
                ? Optional.empty()
                : Optional.of(draft.change(label));
    }

    private String names() {
        option("names", refit.names());
        return "Name the locations by " + Suggestions.quoted(refit.names());
    }

    private String perPeriod() {
        option("names", refit.names());
        option("periods", refit.second());
        columns.stream().filter(column -> !column.isPerPeriod()).forEach(column -> append(column, " per period"));
        return columns.isEmpty() ? "" : "Read a value for each period, " + refit.value();
    }

    /** A network that reads the table and says nothing of its periods takes those of the file. */
    private void namePeriods() {
        for (NetworkDeclaration network :
                ModelTraversal.within(SourceFile.of(file).root(), NetworkDeclaration.class)) {
            boolean reads = NetworkEdits.nodes(network).stream()
                            .anyMatch(node -> ColumnScopes.tableOf(NameResolver.locationsOf(node)) == file.eContainer())
                    || ModelTraversal.within(network, RouteLinks.class).stream()
                            .anyMatch(along -> along.getLinks() == file.eContainer());
            if (reads && ModelTraversal.within(network, Periods.class).isEmpty()) {
                NetworkEdits.find(draft.source(), network.getName())
                        .ifPresent(now -> BlockEdits.addFirst(draft, now, "periods " + refit.value()));
            }
        }
    }

    private String once() {
        ColumnDeclaration column = columns.get(0);
        remove(Span.between(
                Spans.of(column, "perPeriod").get(0).offset(),
                Spans.keyword(column, "period").orElseThrow().end()));
        return "Read one value for all periods";
    }

    private String someRows() {
        option("names", refit.names());
        String comparison = Spelling.name(refit.second()) + " = " + refit.value();
        Expression filter = file.getFilter();
        if (filter == null) {
            append(file, " where " + comparison);
        } else if (filter instanceof Disjunction) {
            edits.add(TextEdit.insert(Spans.of(filter).offset(), "("));
            append(filter, ") and " + comparison);
        } else {
            append(filter, " and " + comparison);
        }
        return "Read only the rows where " + comparison;
    }

    private String oneYear() {
        append(columns.get(0), " = " + Spelling.quoted(refit.value()));
        return "Read the column " + Suggestions.quoted(refit.value());
    }

    private String summed() {
        option("names", refit.names());
        columns.forEach(column -> append(column, " summed"));
        return columns.isEmpty() ? "" : "Add up the rows of each name";
    }

    private String links() {
        if (file.eContainer() instanceof LocationsDeclaration table) {
            if (isUsed(table)) {
                return "";
            }
            Spans.keyword(table, "locations").ifPresent(word -> edits.add(TextEdit.replace(word, "links")));
            optionOf("names").ifPresent(names -> remove(Spans.of(names)));
        }
        option("origins", refit.names());
        option("destinations", refit.second());
        return "Read links from " + Suggestions.quoted(refit.names()) + " to " + Suggestions.quoted(refit.second());
    }

    private String locations() {
        Spans.keyword(file.eContainer(), "links").ifPresent(word -> edits.add(TextEdit.replace(word, "locations")));
        option("names", refit.names());
        return isUsed(file.eContainer()) ? "" : "Read locations, named by " + Suggestions.quoted(refit.names());
    }

    /** Only kilometres can be moved so: a route's values name any other column. */
    private String matrix() {
        List<RouteLinks> uses = ModelTraversal.within(SourceFile.of(file).root(), RouteLinks.class).stream()
                .filter(along -> along.getLinks() == file.eContainer())
                .toList();
        TableDeclaration table = (TableDeclaration) file.eContainer();
        if (uses.isEmpty()
                || file.getFilter() != null
                || !table.getColumns().stream().allMatch(NameResolver::isPosition)) {
            return "";
        }
        for (RouteLinks along : uses) {
            edits.add(TextEdit.replace(
                    Spans.of(along),
                    "distances " + Spans.header(file) + (along.isBothWays() ? " both ways" : "")
                            + along.getFilters().stream()
                                    .map(filter -> "  where " + Spans.header(filter))
                                    .collect(Collectors.joining())));
        }
        EditSequence without = new EditSequence(SourceFile.of(file));
        BlockEdits.remove(without, Spans.of(table));
        edits.addAll(without.change("").edits(SourceFile.of(file).path()));
        return "Read the matrix with 'distances from'";
    }

    private String along() {
        RouteMatrix statement = (RouteMatrix) file.eContainer();
        RouteDeclaration route = (RouteDeclaration) statement.eContainer();
        SymbolTable symbols = SymbolTable.of(file);
        boolean costs = statement.getKeyword().equals("costs");
        String name = NetworkEdits.freshName(symbols, "Links");
        String column = costs ? NetworkEdits.freshName(symbols, "fare") : "distance";
        Optional<RouteProperty> cost = ModelTraversal.only(route.getStatements(), RouteProperty.class).stream()
                .filter(property -> costs && property.getKeyword().equals("cost"))
                .findFirst();
        cost.ifPresent(property -> append(property, " + " + column));
        edits.add(TextEdit.replace(
                Spans.of(statement),
                "along " + name + (statement.isBothWays() ? " both ways" : "")
                        + (costs && cost.isEmpty() ? "  cost " + column : "")));
        String reading = file.getOptions().stream()
                .filter(option -> ReadOptions.KEYS.contains(option.getKeyword()))
                .map(option -> " " + Spans.header(option))
                .collect(Collectors.joining());
        EditSequence declared = new EditSequence(SourceFile.of(file));
        BlockEdits.addBefore(
                declared,
                route.eContainer(),
                "links " + name + " (" + column + " = " + Spelling.name(refit.value()) + ") from "
                        + Spelling.quoted(file.getPath()) + reading + " origins " + Spelling.quoted(refit.names())
                        + " destinations " + Spelling.quoted(refit.second()));
        edits.addAll(declared.change("").edits(SourceFile.of(file).path()));
        return ColumnScopes.linksOf(route).isPresent()
                ? ""
                : "Run along the file's links, with " + Suggestions.quoted(refit.value()) + " for the "
                        + (costs ? "cost" : "distance");
    }

    /** A table that nodes stand at cannot become one of links, nor the reverse. */
    private boolean isUsed(EObject table) {
        return ModelTraversal.within(SourceFile.of(file).root(), EObject.class).stream()
                .anyMatch(element -> element.eCrossReferences().contains(table));
    }

    /** Leaves the option as it is if the value is empty. */
    private void option(String keyword, String value) {
        if (value.isEmpty()) {
            return;
        }
        Optional<FileOption> old = optionOf(keyword);
        if (old.isPresent()) {
            edits.add(TextEdit.replace(Spans.of(old.get(), "value").get(0), Spelling.quoted(value)));
        } else {
            List<FileOption> options = file.getOptions();
            Span last = options.isEmpty() ? Spans.of(file, "path").get(0) : Spans.of(options.get(options.size() - 1));
            edits.add(TextEdit.insert(last.end(), " " + keyword + " " + Spelling.quoted(value)));
        }
    }

    private Optional<FileOption> optionOf(String keyword) {
        return file.getOptions().stream()
                .filter(option -> option.getKeyword().equals(keyword))
                .findFirst();
    }

    private void append(EObject element, String words) {
        edits.add(TextEdit.insert(Spans.of(element).end(), words));
    }

    /** With the space before it. */
    private void remove(Span words) {
        boolean spaced = SourceFile.of(file).text().charAt(words.offset() - 1) == ' ';
        edits.add(TextEdit.delete(Span.between(words.offset() - (spaced ? 1 : 0), words.end())));
    }
}
