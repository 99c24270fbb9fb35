package org.refluo.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.model.ModelElement;
import org.refluo.dsl.model.NetworkStatement;

/** Finds the runs of lines that may be tables, and aligns each of their columns in which the writer has padded. */
final class TableAlignment {
    private TableAlignment() {}

    static void align(List<FormattedLine> lines) {
        List<FormattedLine> run = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            FormattedLine line = lines.get(index);
            boolean row = line.statement().isPresent() && !isWrapped(lines, index);
            if (line.followsBlankLine() || (!line.isComment() && !(row && belongs(line, run)))) {
                alignRun(run);
            }
            if (row) {
                run.add(line);
            }
        }
        alignRun(run);
        alignComments(lines);
    }

    private static void alignRun(List<FormattedLine> run) {
        AlignmentKeys.columns(run).forEach(AlignedColumn::align);
        run.clear();
    }

    private static void alignComments(List<FormattedLine> lines) {
        AlignedColumn column = new AlignedColumn();
        for (FormattedLine line : lines) {
            boolean commented = line.last().isComment() && !line.isComment();
            if (!commented || line.followsBlankLine()) {
                column.align();
                column = new AlignedColumn();
            }
            if (commented) {
                column.add(line, line.pieces().size() - 1);
            }
        }
        column.align();
    }

    private static boolean isWrapped(List<FormattedLine> lines, int index) {
        int next = index + 1;
        while (next < lines.size() && lines.get(next).isComment()) {
            next++;
        }
        return next < lines.size() && lines.get(next).continues();
    }

    private static boolean belongs(FormattedLine line, List<FormattedLine> run) {
        if (run.isEmpty()) {
            return true;
        }
        EObject first = run.get(0).statement().orElseThrow();
        EObject next = line.statement().orElseThrow();
        boolean declaration = first instanceof ModelElement || first instanceof NetworkStatement;
        return first.eContainer() == next.eContainer() && (!declaration || first.eClass() == next.eClass());
    }
}
