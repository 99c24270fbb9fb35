package org.refluo.cli;

import org.refluo.optimization.result.ModelResult;

/** The exit codes. Scripts rely on them. */
final class ExitCode {
    static final int DONE = 0;
    static final int MODEL_ERRORS = 1;
    static final int USAGE = 2;
    static final int NO_SOLUTION = 3;
    static final int FAULT = 4;

    private ExitCode() {}

    static int of(ModelResult result) {
        if (result.hasErrors()) {
            return MODEL_ERRORS;
        }
        return result.isSolved() ? DONE : NO_SOLUTION;
    }
}
