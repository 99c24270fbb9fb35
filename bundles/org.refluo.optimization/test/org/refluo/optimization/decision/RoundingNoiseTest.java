package org.refluo.optimization.decision;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoundingNoiseTest {
    @Test
    void findsOneNoisyPairAnywhereInAColumn() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 2000; round++) {
            double size = Math.pow(10, random.nextInt(-9, 10));
            double offset = round % 2 == 0 ? 0 : 1000 * size;
            double[] values = random.doubles(random.nextInt(2, 40), -size, size).toArray();
            assertThat(RoundingNoise.removed(values, offset)).isSameAs(values);

            int last = values.length - 1;
            double noise = 0.9 * RoundingNoise.RELATIVE * (Math.abs(values[0]) + offset);
            values[last] = values[0] + (random.nextBoolean() ? noise : -noise);

            double[] clean = RoundingNoise.removed(values, offset);
            assertThat(clean[last]).isEqualTo(clean[0]).isEqualTo(Math.min(values[0], values[last]));
        }
    }
}
