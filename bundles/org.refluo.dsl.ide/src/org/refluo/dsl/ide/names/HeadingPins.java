package org.refluo.dsl.ide.names;

import java.util.List;
import java.util.Optional;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.lowering.TableHeadings;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.TableDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;

/** Keeps a renamed column reading its heading, by writing that heading after it: {@code price = "Land price (EUR)"}. */
final class HeadingPins {
    private HeadingPins() {}

    /** Whether the heading is no more than the column's name, in a text file, so that it can be renamed with it. */
    static boolean isRenamedWith(ColumnDeclaration column, TableHeadings.Heading heading) {
        if (column.getValue() != null || heading.column() < 0) {
            return false;
        }
        Cell cell = heading.file().headings().get(heading.column());
        return cell.offset() >= 0
                && cell.line() > 0
                && NameMatching.key(cell.text()).equals(NameMatching.key(ModelTraversal.nameOf(column)));
    }

    /**
     * Empty where the column needs none, since it names its headings already or goes on finding them.
     *
     * @param always whether to leave the heading as it is even where it could be renamed
     */
    static Optional<TextEdit> of(LoadedModel model, ColumnDeclaration column, String newName, boolean always) {
        List<TableHeadings.Heading> headings = column.getValue() == null ? model.headings(column) : List.of();
        if (headings.isEmpty() || NameMatching.key(newName).equals(NameMatching.key(column.getName()))) {
            return Optional.empty();
        }
        TableHeadings.Heading heading = headings.get(0);
        boolean bareYears =
                heading.column() < 0 && heading.byPeriod().equals(heading.file().columnsByPeriod(""));
        if (bareYears || (!always && isRenamedWith(column, heading))) {
            return Optional.empty();
        }
        String written = heading.column() < 0
                ? ""
                : heading.file().headings().get(heading.column()).text();
        boolean isOtherColumn = ((TableDeclaration) column.eContainer())
                .getColumns().stream().anyMatch(other -> other != column && written.equals(other.getName()));
        boolean unique = !written.isEmpty()
                && heading.file().headings().stream()
                                .filter(cell -> cell.text().equals(written))
                                .count()
                        == 1;
        int end = Spans.of(column, column.isText() ? "text" : "name").get(0).end();
        return Optional.of(
                TextEdit.insert(end, " = " + Spelling.name(unique && !isOtherColumn ? written : column.getName())));
    }
}
