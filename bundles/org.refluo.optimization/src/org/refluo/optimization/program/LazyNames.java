package org.refluo.optimization.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The names of rows or of columns, kept as one function per block and made only when someone asks. */
final class LazyNames {
    private final List<IntFunction<String>> blocks;
    private int[] firsts;

    LazyNames() {
        blocks = new ArrayList<>();
        firsts = new int[16];
    }

    LazyNames(LazyNames other) {
        blocks = new ArrayList<>(other.blocks);
        firsts = other.firsts.clone();
    }

    /** Begins a block, which ends where the next begins. */
    void add(int first, IntFunction<String> names) {
        if (blocks.size() == firsts.length) {
            firsts = Arrays.copyOf(firsts, firsts.length * 2);
        }
        firsts[blocks.size()] = first;
        blocks.add(names);
    }

    String get(int index) {
        int found = Arrays.binarySearch(firsts, 0, blocks.size(), index);
        int block = found >= 0 ? found : -found - 2;
        return blocks.get(block).apply(index - firsts[block]);
    }
}
