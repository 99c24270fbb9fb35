package org.refluo.optimization.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SmallestKeysTest {
    @Test
    void itPicksWhatAStableSortPutsFirst() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            double[] keys = random.ints(1 + random.nextInt(40), -5, 10)
                    .mapToDouble(key -> key == 9 ? Double.POSITIVE_INFINITY : key)
                    .toArray();
            int count = 1 + random.nextInt(keys.length + 2);
            int[] expected = IntStream.range(0, keys.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(column -> keys[column]))
                    .limit(count)
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray();

            assertThat(SmallestKeys.of(IntStream.range(0, keys.length).toArray(), count, keys))
                    .containsExactly(expected);
        }
    }
}
