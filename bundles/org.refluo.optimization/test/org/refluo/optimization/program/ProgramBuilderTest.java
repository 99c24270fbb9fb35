package org.refluo.optimization.program;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProgramBuilderTest {
    @Test
    void coefficientsAtOnePlaceAddUpAndZerosVanish() {
        ProgramBuilder builder = twoByThree();
        builder.add(1, 2, 4);
        builder.add(0, 1, 1);
        builder.add(1, 0, 3);
        builder.add(0, 1, -1);
        builder.add(1, 2, 0.5);

        SparseMatrix matrix = builder.build().matrix();

        assertThat(matrix.starts()).containsExactly(0, 0, 2);
        assertThat(matrix.indices()).containsExactly(2, 0);
        assertThat(matrix.values()).containsExactly(4.5, 3);
    }

    @Test
    void aCopyLeavesItsOriginalAlone() {
        ProgramBuilder builder = twoByThree();
        builder.add(0, 0, 1);
        Program original = builder.build();

        ProgramBuilder copy = original.toBuilder();
        copy.add(0, 0, 1);
        copy.add(copy.addRow(0, 1, () -> "extra"), copy.addBinary(() -> "open"), 5);
        copy.setBounds(0, 2, 3);
        Program changed = copy.build();

        assertThat(original.matrix().values()).containsExactly(1);
        assertThat(original.lower(0)).isZero();
        assertThat(changed.matrix().values()).containsExactly(2, 5);
        assertThat(changed.columnName(2)).isEqualTo("x2");
        assertThat(changed.columnName(3)).isEqualTo("open");
        assertThat(changed.integerColumns()).containsExactly(3);
    }

    private static ProgramBuilder twoByThree() {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addColumns(3, 0, 1, index -> "x" + index);
        builder.addRows(2, 0, 1, index -> "r" + index);
        return builder;
    }
}
