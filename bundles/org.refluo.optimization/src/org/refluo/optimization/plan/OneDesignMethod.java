package org.refluo.optimization.plan;

import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.plan.result.PlanRun;

/** A method whose run comes to one design, so that other designs can be measured against it. */
interface OneDesignMethod {
    /**
     * The program that measures designs as a solved run measures its own: at its level of satisfaction, or against its
     * scenarios' optima.
     *
     * @param run the solved one, perhaps with other sites fixed
     * @param solved has a plan
     */
    Formulation formulateLike(RunInput run, PlanRun solved);
}
