package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LinksDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.Site;
import org.refluo.tables.Axis;

/** A location set or a table of links that is read from data files, under one run's parameters. */
public final class FileTable {
    private final TableDeclaration declaration;
    private final TableHeadings headings;
    private final JoinedRows rows;
    private @Nullable PairKeys pairs;

    private FileTable(TableDeclaration declaration, LoweringContext lowering) {
        this.declaration = declaration;
        if (declaration.getFiles().isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "This table has no file. Name one after 'from'.",
                    SourceFile.originOf(declaration));
        }
        ComputedColumns.requireAcyclic(declaration);
        headings = new TableHeadings(declaration, lowering.files());
        headings.require(lowering.findings());
        for (ColumnDeclaration column : declaration.getColumns()) {
            if (declaration instanceof LocationsDeclaration
                    && NameResolver.isPosition(column)
                    && column.getValue() instanceof Reference) {
                Axis axis = Axis.valueOf(column.getName().toUpperCase(Locale.ROOT));
                headings.of(column).stream()
                        .filter(heading -> heading.column() >= 0)
                        .forEach(heading -> heading.file().readAsCoordinate(heading.column(), axis));
            }
        }
        rows = new JoinedRows(declaration, headings, lowering);
    }

    static FileTable of(TableDeclaration declaration, LoweringContext lowering) {
        return lowering.once(declaration, FileTable.class, () -> new FileTable(declaration, lowering));
    }

    /** Checks all of a table of links but its cells, which are read only for the pairs that a route needs. */
    public static int checkLinks(LinksDeclaration links, LoweringContext lowering) {
        FileTable table = of(links, lowering);
        lowering.findings()
                .each(
                        links.getColumns(),
                        column -> LoweringContext.unlessByPeriod(() -> table.column(column, Horizon.NONE, lowering)));
        return table.rows.size();
    }

    /** The cells of a column that is not computed, as the first row of each location has them. */
    List<String> written(ColumnDeclaration column) {
        TableHeadings.Heading heading = headings.of(column).get(0);
        return IntStream.range(0, rows.size())
                .mapToObj(entry -> rows.rows(heading.file(), entry).stream()
                        .findFirst()
                        .map(row -> heading.file().shown(row, heading.column(), column.isText()))
                        .orElse(""))
                .toList();
    }

    TableHeadings headings() {
        return headings;
    }

    JoinedRows rows() {
        return rows;
    }

    TableColumn column(ColumnDeclaration column, Horizon horizon, LoweringContext lowering) {
        return lowering.byPeriod(column, horizon, TableColumn.class, own -> {
            // Asking for the table again marks the column as depending on the parameters that chose its rows.
            TableColumn read = new FileColumn(of(declaration, lowering), column, own, lowering).read();
            if (declaration instanceof LocationsDeclaration && read.periods() == 0) {
                read.readAll(IntStream.range(0, rows.size()).toArray(), lowering.findings());
            }
            return read;
        });
    }

    LinkRows between(List<Site> from, List<Site> to, LoweringContext lowering) {
        if (pairs == null) {
            pairs = new PairKeys(headings.files().get(0), rows.firstRows());
        }
        return pairs.between(
                from,
                to,
                (name, horizon) -> column(
                        SymbolTable.of(declaration)
                                .member(declaration, ColumnDeclaration.class, name)
                                .orElseThrow(),
                        horizon,
                        lowering),
                lowering.findings());
    }
}
