package org.refluo.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.formatting.FormatToken.Role;
import org.refluo.dsl.model.JudgmentRow;

/** Tells which pieces of several lines correspond, by the part that they play in their statements. */
final class AlignmentKeys {
    /**
     * A place in a line, such as the first word of the second value after a colon.
     *
     * @param outer the bracket or brace that it is within
     */
    private record Slot(@Nullable Slot outer, int statement, String keyword, int value, int word) {
        Slot after(String other, int firstValue) {
            return new Slot(outer, statement, other, firstValue, 0);
        }
    }

    private final Deque<Slot> open = new ArrayDeque<>();
    private Slot slot = new Slot(null, 0, "", 0, 0);
    private int firstValue;

    private AlignmentKeys() {}

    /** From left to right. A piece that comes in another order than in the lines above is in no column. */
    static List<AlignedColumn> columns(List<FormattedLine> lines) {
        List<AlignedColumn> ordered = new ArrayList<>();
        Map<Slot, AlignedColumn> columns = new HashMap<>();
        for (FormattedLine line : lines) {
            AlignmentKeys slots = new AlignmentKeys();
            int next = 0;
            for (int index = 0; index < line.pieces().size(); index++) {
                FormatToken piece = line.pieces().get(index);
                Slot slot = slots.next(piece);
                if (slot == null || index == 0 || piece.spaces == 0) {
                    continue;
                }
                if (!columns.containsKey(slot)) {
                    ordered.add(next, new AlignedColumn());
                    columns.put(slot, ordered.get(next));
                }
                int ahead = ordered.subList(next, ordered.size()).indexOf(columns.get(slot));
                if (ahead >= 0) {
                    ordered.get(next + ahead).add(line, index);
                    next += ahead + 1;
                }
            }
        }
        return ordered;
    }

    private @Nullable Slot next(FormatToken piece) {
        if (piece.isComment()) {
            return null;
        }
        if (piece.statement != null) {
            // Rows of judgments that start at the diagonal all end in the last column.
            firstValue = piece.statement instanceof JudgmentRow row
                    ? -row.getValues().size()
                    : 0;
            slot = new Slot(slot.outer, slot.statement + 1, "", 0, 0);
        } else if (piece.isOneOf(")]}") && !open.isEmpty()) {
            slot = open.pop();
            return piece.is("}") ? slot.after("}", 0) : null;
        } else if (piece.is(",")) {
            slot = new Slot(slot.outer, slot.statement, slot.keyword, slot.value + 1, 0);
        } else if (piece.is("cost") && piece.role == Role.KEYWORD && slot.keyword.isEmpty() && slot.word == 0) {
            // The second word of "opening cost" and "fixed cost".
            return null;
        } else if (piece.role == Role.KEYWORD || piece.isOneOf("{:=") || piece.is("->")) {
            slot = slot.after(
                    piece.is("minimize") || piece.is("target") ? "maximize" : piece.text,
                    piece.is(":") ? firstValue : 0);
        } else {
            slot = new Slot(slot.outer, slot.statement, slot.keyword, slot.value, slot.word + 1);
        }
        Slot taken = slot;
        if (piece.isOneOf("([{")) {
            open.push(taken);
            slot = new Slot(taken, 0, "", 0, 0);
        }
        return taken;
    }
}
