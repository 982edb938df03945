package org.heliofmu.harness.validate;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.validate.Result.Status;
import org.jspecify.annotations.Nullable;

/** One figure to be met, and the way to obtain ours. */
final class Case {
    final String name;
    final String unit;
    final Expected expected;
    final Origin origin;
    final Source source;

    private final DoubleSupplier method;
    private @Nullable Expected corrected;
    private String fault = "";
    private Supplier<List<Plot>> plots = List::of;

    Case(String name, String unit, Expected expected, Origin origin, Source source, DoubleSupplier method) {
        this.name = name;
        this.unit = unit;
        this.expected = expected;
        this.origin = origin;
        this.source = source;
        this.method = method;
    }

    /**
     * Says that the expected figure rests on a fault in its source. The case shows the figure with our difference from
     * it, and is judged by what the source should have given.
     */
    void restsOnFault(String explanation, Expected withoutTheFault) {
        fault = explanation;
        corrected = withoutTheFault;
    }

    /** Plots for the report. They are asked for only after the case has obtained a value. */
    void shows(Supplier<List<Plot>> itsPlots) {
        plots = itsPlots;
    }

    List<Plot> plots() {
        return plots.get();
    }

    Result run() {
        double obtained;
        try {
            obtained = method.getAsDouble();
        } catch (Cases.NoDataException e) {
            return new Result(this, Status.NOT_RUN, Double.NaN, "");
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // One model that fails must not hide the other cases.
            return new Result(this, Status.MISSED, Double.NaN, e.getMessage() == null ? e.toString() : e.getMessage());
        }
        if (corrected == null) {
            return new Result(this, expected.admits(obtained) ? Status.MET : Status.MISSED, obtained, "");
        }
        String note = fault + " Without the fault: " + corrected.value()
                + (corrected.tolerance().isEmpty() ? "" : " within " + corrected.tolerance()) + ".";
        return new Result(this, corrected.admits(obtained) ? Status.FAULT_IN_SOURCE : Status.MISSED, obtained, note);
    }
}
