package org.heliofmu.harness.cvode;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.LongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.util.Optional;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Integrates dy/dt = f(t, y) with CVODE's BDF method, Newton's iteration and a dense or banded Jacobian by differences (A. C.
 * Hindmarsh et al., SUNDIALS, ACM Trans. Math. Softw. 31 (2005) 363-396). For one thread.
 */
public final class Cvode implements AutoCloseable {
    /** What to tell a user who lacks the library. */
    public static final String MISSING = "SUNDIALS CVODE 6 (libsundials_cvode.so.6) is not installed;"
            + " on Debian 12 or Ubuntu 24.04: apt-get install libsundials-cvode6";

    /** Bounds the time that one call can take. */
    private static final int MAX_STEPS = 20_000;

    private static final Optional<Sundials> LIBRARY = load();

    /** The system to integrate. */
    @FunctionalInterface
    public interface Equations {
        /** Fills in dy/dt, or gives false where the equations do not hold, so that a shorter step is tried. */
        boolean rates(double time, double[] y, double[] rates);
    }

    /** Functions of the solution whose changes of sign are to be located. */
    @FunctionalInterface
    public interface Indicators {
        void values(double time, double[] y, double[] values);
    }

    /** Where a step ended, and whether that is just past a change of sign. */
    public record Step(double time, boolean crossed) {}

    /** How many diagonals of the Jacobian lie below the main one, and how many above. */
    public record Band(int lower, int upper) {}

    /**
     * Options in place of CVODE's defaults, which are 5, 51, 3 and 0.1.
     *
     * @param jacobianAge the most steps for which a Jacobian and its factors are kept
     * @param newtonShare how much of the tolerance Newton's iteration may leave
     */
    public record Tuning(int highestOrder, int jacobianAge, int newtonIterations, double newtonShare) {}

    /** The linear algebra done: LU factorisations, and solutions with them. */
    public record Algebra(long factorisations, long solutions) {}

    private final Sundials c = LIBRARY.orElseThrow(() -> new RunFailedException(MISSING));
    private final Equations equations;
    /** A field, because C's reference does not keep it from the garbage collector. */
    private final Sundials.RightHandSide callback = this::evaluate;

    private final double[] point;
    private final double[] rates;
    private final Pointer context;
    private final Pointer vector;
    private final Pointer matrix;
    private final Pointer linearSolver;
    private final Pointer memory;
    private final DoubleByReference reached = new DoubleByReference();
    private Sundials.@Nullable RootFunction roots;
    private @Nullable RuntimeException thrown;
    private Algebra beforeRestart = new Algebra(0, 0);
    private boolean closed;

    /** For so many states. Call {@link #setTolerances} and {@link #restart} next. */
    public Cvode(int size, Equations equations) {
        this(size, null, equations);
    }

    /** The same with the band solver, if there is a band. */
    public Cvode(int size, @Nullable Band band, Equations equations) {
        if (size < 1) {
            throw new IllegalArgumentException("CVODE needs at least one state");
        }
        this.equations = equations;
        point = new double[size];
        rates = new double[size];
        var created = new PointerByReference();
        check(c.SUNContext_Create(null, created));
        context = created.getValue();
        vector = c.N_VNew_Serial(point.length, context);
        if (band == null) {
            matrix = c.SUNDenseMatrix(size, size, context);
            linearSolver = c.SUNLinSol_Dense(vector, matrix, context);
        } else {
            matrix = c.SUNBandMatrix(size, band.upper, band.lower, context);
            linearSolver = c.SUNLinSol_Band(vector, matrix, context);
        }
        memory = c.CVodeCreate(Sundials.CV_BDF, context);
        check(c.CVodeSetErrFile(memory, null));
        write(point, vector);
        check(c.CVodeInit(memory, callback, 0, vector));
        check(c.CVodeSetLinearSolver(memory, linearSolver, matrix));
        check(c.CVodeSetMaxNumSteps(memory, MAX_STEPS));
    }

    private static Optional<Sundials> load() {
        try {
            return Optional.of(Native.load("libsundials_cvode.so.6", Sundials.class));
        } catch (UnsatisfiedLinkError absent) {
            return Optional.empty();
        }
    }

    public static boolean isInstalled() {
        return LIBRARY.isPresent();
    }

    /** A step may make an error of relative * |y[i]| + absolute[i]. */
    public void setTolerances(double relative, double[] absolute) {
        write(absolute, vector);
        check(c.CVodeSVtolerances(memory, relative, vector));
    }

    /** Before the first step. */
    public void tune(Tuning tuning) {
        check(c.CVodeSetMaxOrd(memory, tuning.highestOrder));
        check(c.CVodeSetLSetupFrequency(memory, tuning.jacobianAge));
        check(c.CVodeSetJacEvalFrequency(memory, tuning.jacobianAge));
        check(c.CVodeSetMaxNonlinIters(memory, tuning.newtonIterations));
        check(c.CVodeSetNonlinConvCoef(memory, tuning.newtonShare));
    }

    /** Begins anew, at first order and with no Jacobian, as it must after any jump in the equations. */
    public void restart(double time, double[] y) {
        beforeRestart = algebra();
        write(y, vector);
        check(c.CVodeReInit(memory, time, vector));
        reached.setValue(time);
    }

    /** Gives the solution at a later time, and evaluates nothing beyond it. */
    public void advance(double target, double[] y) {
        integrate(target, y, Sundials.CV_NORMAL);
    }

    /** Makes {@link #step} end where one of so many indicators changes its sign. */
    public void watch(int count, Indicators indicators) {
        double[] values = new double[count];
        roots = (time, y, result, userData) -> {
            try {
                read(y, point);
                indicators.values(time, point, values);
                result.write(0, values, 0, count);
                return 0;
            } catch (RuntimeException e) {
                thrown = e;
                return -1;
            }
        };
        check(c.CVodeRootInit(memory, count, roots));
    }

    /** Takes one step towards a later time, and gives the solution at its end. */
    public Step step(double target, double[] y) {
        int flag = integrate(target, y, Sundials.CV_ONE_STEP);
        return new Step(reached.getValue(), flag == Sundials.CV_ROOT_RETURN);
    }

    /** Since it was made. */
    public Algebra algebra() {
        var factorisations = new LongByReference();
        var iterations = new LongByReference();
        check(c.CVodeGetNumLinSolvSetups(memory, factorisations));
        check(c.CVodeGetNumNonlinSolvIters(memory, iterations));
        return new Algebra(
                beforeRestart.factorisations + factorisations.getValue(),
                beforeRestart.solutions + iterations.getValue());
    }

    private int integrate(double target, double[] y, int task) {
        check(c.CVodeSetStopTime(memory, target));
        int flag = c.CVode(memory, target, vector, reached, task);
        RuntimeException failure = thrown;
        thrown = null;
        if (failure != null) {
            throw failure;
        }
        check(flag);
        read(vector, y);
        return flag;
    }

    private int evaluate(double time, Pointer y, Pointer result, Pointer userData) {
        try {
            read(y, point);
            if (!equations.rates(time, point, rates)) {
                return 1;
            }
            write(rates, result);
            return 0;
        } catch (RuntimeException e) {
            // It cannot pass through C, and JNA would swallow it.
            thrown = e;
            return -1;
        }
    }

    private void read(Pointer from, double[] to) {
        c.N_VGetArrayPointer(from).read(0, to, 0, point.length);
    }

    private void write(double[] from, Pointer to) {
        c.N_VGetArrayPointer(to).write(0, from, 0, point.length);
    }

    private void check(int flag) {
        if (flag < 0) {
            Pointer text = c.CVodeGetReturnFlagName(flag);
            String name = text.getString(0);
            Native.free(Pointer.nativeValue(text));
            throw new RunFailedException("CVODE failed at " + Numbers.rounded(reached.getValue(), 12) + " s: " + name);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            c.CVodeFree(new PointerByReference(memory));
            c.SUNLinSolFree(linearSolver);
            c.SUNMatDestroy(matrix);
            c.N_VDestroy(vector);
            c.SUNContext_Free(new PointerByReference(context));
        }
    }
}
