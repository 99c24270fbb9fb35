package org.refluo.optimization.plan;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Numbers;

/** Follows a plan as it is solved, and can stop it. Its methods are called from the solving threads. */
public interface PlanMonitor {
    PlanMonitor NONE = new PlanMonitor() {};

    /**
     * @param run counted from 1
     * @param label the run's setting and the step within it, such as {@code High, worst case}; may be empty
     * @param incumbent the objective of the best plan so far
     * @param seconds since the step began
     */
    record Progress(
            String plan,
            int run,
            int runs,
            String label,
            @Nullable Double incumbent,
            @Nullable Double gap,
            double seconds) {

        /** Such as {@code Rollout, run 2 of 5 (High): best plan 1,250, gap 2.5%}. */
        public String describe() {
            return plan
                    + (runs > 1 ? ", run " + run + " of " + runs : "")
                    + (label.isEmpty() ? "" : " (" + label + ")")
                    + (incumbent == null ? ": no plan yet" : ": best plan " + Numbers.amount(incumbent))
                    + (gap == null ? "" : ", gap " + Numbers.percent(gap));
        }
    }

    /** Called as each step begins, and as its plan or bound improves. */
    default void progress(Progress progress) {}

    /** Called during long work before any plan is solved, such as the import of roads. */
    default void preparing(String step) {}

    /** Once this is true, running solves end with the best plan found, and runs not yet begun are {@code unknown}. */
    default boolean isCancelled() {
        return false;
    }
}
