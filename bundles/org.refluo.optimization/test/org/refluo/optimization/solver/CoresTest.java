package org.refluo.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.solver.engine.Cores;

class CoresTest {
    @Test
    void everyStepOfNestedCallsIsTakenOnce() {
        int rounds = 200;
        AtomicIntegerArray taken = new AtomicIntegerArray(3 * 7);

        for (int round = 0; round < rounds; round++) {
            Cores.forEach(3, outer -> Cores.forEach(7, inner -> taken.incrementAndGet(7 * outer + inner)));
        }

        assertThat(IntStream.range(0, taken.length()).map(taken::get)).containsOnly(rounds);
    }

    @Test
    void aFaultIsThrownOnlyOnceNoStepIsRunning() {
        AtomicInteger running = new AtomicInteger();
        for (int round = 0; round < 200; round++) {
            assertThatThrownBy(() -> Cores.forEach(8, step -> {
                        if (step == 3) {
                            throw new IllegalStateException("step 3");
                        }
                        running.incrementAndGet();
                        Thread.yield();
                        running.decrementAndGet();
                    }))
                    .hasMessage("step 3");
            assertThat(running).hasValue(0);
        }
    }
}
