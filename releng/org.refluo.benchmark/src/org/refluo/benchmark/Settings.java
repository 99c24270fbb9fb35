package org.refluo.benchmark;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/**
 * What every suite is told.
 *
 * @param seconds the time limit of Refluo
 * @param baselineSeconds that of the solvers whose time Refluo's is divided by
 * @param othersSeconds that of ojAlgo and cbc where they are only shown; 0 leaves them out
 * @param folder for files that are deleted at the end
 */
record Settings(
        List<Integer> seeds,
        double seconds,
        double baselineSeconds,
        double othersSeconds,
        Path folder,
        PrintStream out) {}
