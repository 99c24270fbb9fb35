package org.refluo.benchmark;

import java.lang.management.ManagementFactory;

/** Finds how much of the heap some work holds at most, by collecting the garbage whenever the work asks, within reason. */
final class HeapSampler {
    private static final long NANOSECONDS_APART = 200_000_000;

    private long last = System.nanoTime();
    private long paused;
    private long largest;

    synchronized void sample() {
        long began = System.nanoTime();
        if (began - last >= NANOSECONDS_APART) {
            System.gc();
            largest = Math.max(
                    largest,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
            last = System.nanoTime();
            paused += last - began;
        }
    }

    synchronized double megabytes() {
        return largest / 1e6;
    }

    /** For which the samples held the work up. */
    synchronized double seconds() {
        return paused / 1e9;
    }
}
