package org.refluo.dsl.formatting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.refluo.dsl.model.JudgmentRow;

/** Corresponding pieces of several lines. */
final class AlignedColumn {
    /** A cell lines up by its start, its end, or the end of its whole number; the first wins a tie. */
    private static final List<ToIntFunction<String>> ANCHORS =
            List.of(text -> 0, FormatToken::width, AlignedColumn::wholePart);

    private record Cell(FormattedLine line, int index) {
        FormatToken piece() {
            return line.pieces().get(index);
        }

        /** The piece and those that stick to it, such as {@code -2.5%} or {@code 1/3}. */
        String text() {
            StringBuilder text = new StringBuilder(piece().text);
            for (FormatToken next :
                    line.pieces().subList(index + 1, line.pieces().size())) {
                if (next.spaces > 0 || next.isOneOf(",:)]")) {
                    break;
                }
                text.append(next.text);
            }
            return piece().isComment() ? "" : text.toString();
        }
    }

    private final List<Cell> cells = new ArrayList<>();

    void add(FormattedLine line, int index) {
        cells.add(new Cell(line, index));
    }

    /**
     * If the writer padded any cell, lines them up: where they stand if they are in line, and else as tightly as they
     * go. The columns on its left must be done.
     */
    void align() {
        if (cells.stream().noneMatch(cell -> cell.piece().writtenSpaces() > cell.piece().spaces)) {
            return;
        }
        ToIntFunction<String> anchor = ANCHORS.get(0);
        for (ToIntFunction<String> other : ANCHORS) {
            anchor = agreement(other) > agreement(anchor) ? other : anchor;
        }
        List<Integer> columns = new ArrayList<>();
        for (Cell cell : cells) {
            columns.add(cell.line.column(cell.index) + anchor.applyAsInt(cell.text()));
        }
        int widest = Collections.max(columns);
        Cell top = cells.get(0);
        boolean table = cells.size() > 1 || isDiagonal(top);
        if (table && agreement(anchor) == cells.size()) {
            int indented = top.line.first().spaces - top.line.first().writtenColumn;
            widest = Math.max(widest, top.piece().writtenColumn + indented + anchor.applyAsInt(top.text()));
        }
        for (int index = 0; index < cells.size(); index++) {
            cells.get(index).piece().spaces += widest - columns.get(index);
        }
    }

    /** The first judgment of a triangle has its column to itself. */
    private static boolean isDiagonal(Cell cell) {
        return cell.line.pieces().get(cell.index - 1).is(":")
                && cell.line.statement().orElse(null) instanceof JudgmentRow row
                && row.getValues().size() > 1;
    }

    /** The most cells that were written in line by this anchor. */
    private long agreement(ToIntFunction<String> anchor) {
        return Collections.max(cells.stream()
                .collect(Collectors.groupingBy(
                        cell -> cell.piece().writtenColumn + anchor.applyAsInt(cell.text()), Collectors.counting()))
                .values());
    }

    private static int wholePart(String text) {
        int end = text.startsWith("-") ? 1 : 0;
        while (end < text.length() && Character.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
