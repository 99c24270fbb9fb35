package org.refluo.optimization.solver.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions of HiGHS's C interface that are used, under their own names. {@link HighsLibrary} binds them. */
final class HighsApi {
    private HighsApi() {}

    public interface Listener extends Callback {
        void invoke(int type, Pointer message, Pointer out, Pointer in, Pointer user);
    }

    static native int Highs_getSizeofHighsInt(@Nullable Pointer highs);

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_setBoolOptionValue(Pointer highs, String option, int value);

    static native int Highs_setIntOptionValue(Pointer highs, String option, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String option, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String option, String value);

    static native int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int entries,
            int format,
            int sense,
            double offset,
            double[] cost,
            double[] lower,
            double[] upper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] values,
            int @Nullable [] integrality);

    static native int Highs_changeColsBoundsByRange(Pointer highs, int from, int to, double[] lower, double[] upper);

    static native int Highs_changeRowsBoundsByRange(Pointer highs, int from, int to, double[] lower, double[] upper);

    static native int Highs_getSimplexIterationCount(Pointer highs);

    static native int Highs_setSparseSolution(Pointer highs, int count, int[] columns, double[] values);

    static native int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

    static native int Highs_startCallback(Pointer highs, int type);

    static native Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

    static native int Highs_run(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native double Highs_getObjectiveValue(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String info, int[] value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int Highs_getSolution(
            Pointer highs,
            double @Nullable [] values,
            double @Nullable [] reducedCosts,
            double @Nullable [] activities,
            double @Nullable [] duals);

    static native int Highs_getBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_setBasis(Pointer highs, int[] columns, int[] rows);

    static native int Highs_getDualRay(Pointer highs, int[] found, double[] ray);

    static native int Highs_getNumCol(Pointer highs);

    static native int Highs_getNumRow(Pointer highs);
}
