package org.refluo.optimization.solver.search;

import java.util.Arrays;

/** Sets of the numbers from 0, which begin with one number each and can be joined. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    /** The least number in a member's set. */
    int first(int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    void join(int one, int other) {
        int first = first(one);
        int second = first(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
