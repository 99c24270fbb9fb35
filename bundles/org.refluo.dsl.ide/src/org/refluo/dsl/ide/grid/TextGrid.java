package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;

/** One state of a table that stands in a text. An edit changes its own cells, and leaves all else as it is written. */
public interface TextGrid {
    /** What a cell is to hold. Rows and columns count from 0. */
    record CellValue(int row, int column, String text) {}

    /** The file that the spans and the edits refer to. */
    Path file();

    List<String> headings();

    int rowCount();

    String text(int row, int column);

    /** Where the cell is written; none for one that is left out. */
    Optional<Span> span(int row, int column);

    /** The terms to offer in a column. */
    List<String> choices(int column);

    /** Empty where the rows are only numbered, and so can be added, removed and shown in any order. */
    default List<String> rowHeadings() {
        return List.of();
    }

    /** Whether the cell only follows from another. */
    default boolean isDerived(int row, int column) {
        return false;
    }

    /** Rows from {@link #rowCount} on are added. */
    Change set(List<CellValue> values) throws RefusedEditException;

    Change deleteRows(SortedSet<Integer> rows) throws RefusedEditException;
}
