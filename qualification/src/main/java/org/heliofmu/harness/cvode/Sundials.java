package org.heliofmu.harness.cvode;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** The C functions of SUNDIALS 6 that we call, under their own names. CVODE's library holds them all. */
interface Sundials extends Library {
    int CV_BDF = 2;
    int CV_NORMAL = 1;
    int CV_ONE_STEP = 2;
    int CV_ROOT_RETURN = 2;

    /** CVRhsFn: gives 0 for success, a positive number to ask for a shorter step, and a negative one to stop. */
    interface RightHandSide extends Callback {
        int invoke(double time, Pointer y, Pointer rates, Pointer userData);
    }

    /** CVRootFn: gives 0 for success. */
    interface RootFunction extends Callback {
        int invoke(double time, Pointer y, Pointer values, Pointer userData);
    }

    int SUNContext_Create(@Nullable Pointer communicator, PointerByReference context);

    int SUNContext_Free(PointerByReference context);

    Pointer N_VNew_Serial(long size, Pointer context);

    Pointer N_VGetArrayPointer(Pointer vector);

    void N_VDestroy(Pointer vector);

    Pointer SUNDenseMatrix(long rows, long columns, Pointer context);

    Pointer SUNBandMatrix(long size, long upper, long lower, Pointer context);

    void SUNMatDestroy(Pointer matrix);

    Pointer SUNLinSol_Dense(Pointer vector, Pointer matrix, Pointer context);

    Pointer SUNLinSol_Band(Pointer vector, Pointer matrix, Pointer context);

    int SUNLinSolFree(Pointer solver);

    Pointer CVodeCreate(int method, Pointer context);

    int CVodeSetErrFile(Pointer memory, @Nullable Pointer file);

    int CVodeInit(Pointer memory, RightHandSide function, double time, Pointer y);

    int CVodeReInit(Pointer memory, double time, Pointer y);

    int CVodeSVtolerances(Pointer memory, double relative, Pointer absolute);

    int CVodeSetLinearSolver(Pointer memory, Pointer solver, Pointer matrix);

    int CVodeSetMaxNumSteps(Pointer memory, long steps);

    int CVodeSetMaxOrd(Pointer memory, int order);

    int CVodeSetLSetupFrequency(Pointer memory, long steps);

    int CVodeSetJacEvalFrequency(Pointer memory, long steps);

    int CVodeSetMaxNonlinIters(Pointer memory, int iterations);

    int CVodeSetNonlinConvCoef(Pointer memory, double share);

    int CVodeRootInit(Pointer memory, int count, RootFunction function);

    int CVodeSetStopTime(Pointer memory, double time);

    int CVode(Pointer memory, double target, Pointer y, DoubleByReference reached, int task);

    int CVodeGetNumLinSolvSetups(Pointer memory, LongByReference count);

    int CVodeGetNumNonlinSolvIters(Pointer memory, LongByReference count);

    /** The caller frees the text. */
    Pointer CVodeGetReturnFlagName(long flag);

    void CVodeFree(PointerByReference memory);
}
