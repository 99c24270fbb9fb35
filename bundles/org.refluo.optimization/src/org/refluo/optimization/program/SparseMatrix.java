package org.refluo.optimization.program;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A compressed sparse matrix. Line {@code i} (a row, or a column of the transpose) has the entries from
 * {@code starts[i]} up to {@code starts[i + 1]}, none of them zero and no index twice. The arrays are shared, and must
 * not be changed.
 */
public record SparseMatrix(int[] starts, int[] indices, double[] values) {

    /** Sorts the first {@code count} triplets into lines, adding up those that share a place. */
    public static SparseMatrix of(int lines, int width, int count, int[] line, int[] index, double[] value) {
        int[] starts = startsOf(lines, count, line);
        int[] next = starts.clone();
        int[] indices = new int[count];
        double[] values = new double[count];
        for (int entry = 0; entry < count; entry++) {
            int at = next[line[entry]]++;
            indices[at] = index[entry];
            values[at] = value[entry];
        }
        int[] placeOf = new int[width];
        Arrays.fill(placeOf, -1);
        int kept = 0;
        for (int i = 0; i < lines; i++) {
            int first = kept;
            int merged = kept;
            for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
                if (placeOf[indices[entry]] >= 0) {
                    values[placeOf[indices[entry]]] += values[entry];
                } else {
                    placeOf[indices[entry]] = merged;
                    indices[merged] = indices[entry];
                    values[merged++] = values[entry];
                }
            }
            for (int entry = first; entry < merged; entry++) {
                placeOf[indices[entry]] = -1;
                if (values[entry] != 0) {
                    indices[kept] = indices[entry];
                    values[kept++] = values[entry];
                }
            }
            starts[i] = first;
        }
        starts[lines] = kept;
        return kept == count
                ? new SparseMatrix(starts, indices, values)
                : new SparseMatrix(starts, Arrays.copyOf(indices, kept), Arrays.copyOf(values, kept));
    }

    private static int[] startsOf(int lines, int count, int[] line) {
        int[] starts = new int[lines + 1];
        for (int entry = 0; entry < count; entry++) {
            starts[line[entry] + 1]++;
        }
        for (int i = 0; i < lines; i++) {
            starts[i + 1] += starts[i];
        }
        return starts;
    }

    /** The same places with other values, less those that are zero. The array is taken over. */
    SparseMatrix withValues(double[] others) {
        int count = 0;
        for (double value : others) {
            count += value == 0 ? 0 : 1;
        }
        if (count == others.length) {
            return new SparseMatrix(starts, indices, others);
        }
        SparseMatrix kept = new SparseMatrix(new int[starts.length], new int[count], new double[count]);
        int next = 0;
        for (int line = 0; line < lines(); line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                if (others[entry] != 0) {
                    kept.indices[next] = indices[entry];
                    kept.values[next++] = others[entry];
                }
            }
            kept.starts[line + 1] = next;
        }
        return kept;
    }

    /**
     * Some lines, in the order given.
     *
     * @param renumber gives each index its new number, or a negative one to leave its entries out
     */
    public SparseMatrix selected(int[] lines, IntUnaryOperator renumber) {
        int[] keptStarts = new int[lines.length + 1];
        int[] keptIndices = new int[Arrays.stream(lines).map(this::length).sum()];
        double[] keptValues = new double[keptIndices.length];
        int kept = 0;
        for (int place = 0; place < lines.length; place++) {
            for (int entry = start(lines[place]); entry < end(lines[place]); entry++) {
                int index = renumber.applyAsInt(indices[entry]);
                if (index >= 0) {
                    keptIndices[kept] = index;
                    keptValues[kept++] = values[entry];
                }
            }
            keptStarts[place + 1] = kept;
        }
        return new SparseMatrix(keptStarts, Arrays.copyOf(keptIndices, kept), Arrays.copyOf(keptValues, kept));
    }

    public int lines() {
        return starts.length - 1;
    }

    public int entries() {
        return indices.length;
    }

    public int start(int line) {
        return starts[line];
    }

    public int end(int line) {
        return starts[line + 1];
    }

    public int length(int line) {
        return starts[line + 1] - starts[line];
    }

    public int index(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    /** The indices of a line whose values have this sign, 1 or -1. */
    public int[] indicesOfSign(int line, int sign) {
        int[] found = new int[length(line)];
        int count = 0;
        for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
            if (sign * values[entry] > 0) {
                found[count++] = indices[entry];
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** The product of one line and a dense vector. */
    public double dot(int line, double[] vector) {
        double sum = 0;
        for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
            sum += values[entry] * vector[indices[entry]];
        }
        return sum;
    }

    /** Adds a multiple of one line to a dense vector. */
    public void addTo(int line, double factor, double[] vector) {
        for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
            vector[indices[entry]] += factor * values[entry];
        }
    }

    /** The sum of the magnitudes of the terms of {@link #dot}, against which its rounding error is small. */
    public double grossDot(int line, double[] vector) {
        double sum = 0;
        for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
            sum += Math.abs(values[entry] * vector[indices[entry]]);
        }
        return sum;
    }

    /** @param width the number of lines of the result */
    public SparseMatrix transposed(int width) {
        int[] turnedStarts = startsOf(width, entries(), indices);
        int[] next = turnedStarts.clone();
        int[] turnedIndices = new int[entries()];
        double[] turnedValues = new double[entries()];
        for (int line = 0; line < lines(); line++) {
            for (int entry = starts[line]; entry < starts[line + 1]; entry++) {
                int at = next[indices[entry]]++;
                turnedIndices[at] = line;
                turnedValues[at] = values[entry];
            }
        }
        return new SparseMatrix(turnedStarts, turnedIndices, turnedValues);
    }
}
