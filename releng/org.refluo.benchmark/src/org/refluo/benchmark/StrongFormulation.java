package org.refluo.benchmark;

import java.util.BitSet;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.program.VariableUpperBounds;

/** The program as an expert writes it: with {@code flow <= supply × open} wherever a capacity does not imply that. */
final class StrongFormulation {
    private StrongFormulation() {}

    static Program of(Program textbook) {
        double[] ceilings = BoundPropagation.implied(textbook);
        ProgramBuilder limited = textbook.toBuilder();
        for (int column = 0; column < ceilings.length; column++) {
            limited.setBounds(column, textbook.lower(column), ceilings[column]);
        }
        Program bounded = limited.build();
        SparseMatrix flowsOfSite = VariableUpperBounds.of(
                        bounded, bounded.matrix().transposed(bounded.columns()))
                .transposed(bounded.columns());
        ProgramBuilder strong = textbook.toBuilder();
        BitSet done = new BitSet();
        for (int[] echelon : textbook.echelonSites()) {
            double[] halfOpen = ceilingsWhileHalfOpen(textbook, echelon);
            for (int site : echelon) {
                for (int entry = flowsOfSite.start(site); !done.get(site) && entry < flowsOfSite.end(site); entry++) {
                    int flow = flowsOfSite.index(entry);
                    if (halfOpen[flow] > 0.501 * ceilings[flow]) {
                        int row = strong.addRow(-ProgramBuilder.INFINITY, 0, () -> "only if open");
                        strong.add(row, flow, 1);
                        strong.add(row, site, -ceilings[flow]);
                    }
                }
                done.set(site);
            }
        }
        return strong.build();
    }

    /** A flow whose ceiling is halved by this has its bound from the capacity already. */
    private static double[] ceilingsWhileHalfOpen(Program program, int[] sites) {
        ProgramBuilder half = program.toBuilder();
        for (int site : sites) {
            half.setBounds(site, 0, 0.5);
        }
        return BoundPropagation.implied(half.build());
    }
}
