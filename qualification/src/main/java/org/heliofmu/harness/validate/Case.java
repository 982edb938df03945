package org.heliofmu.harness.validate;

import java.util.ArrayList;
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
    private final List<Condition> conditions = new ArrayList<>();
    private Status whenMet = Status.MET;
    private String remark = "";
    private @Nullable Departure departure;
    private Supplier<List<Plot>> plots = List::of;

    /** A known reason for not meeting the figure, and what the case is held to instead. */
    private record Departure(Status status, String explanation, Expected instead) {}

    private record Condition(String what, Expected expected, DoubleSupplier method) {}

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
        String text = explanation + " Without the fault: " + withoutTheFault.words() + ".";
        departure = new Departure(Status.FAULT_IN_SOURCE, text, withoutTheFault);
    }

    /**
     * Says that the model is known not to meet the figure, which is not at fault. The second bound is a ratchet: it
     * proves nothing, but makes the case a miss if the difference grows.
     */
    Case differs(String explanation, Expected heldTo) {
        departure = new Departure(Status.DIFFERS, explanation + " It is held to " + heldTo.words() + ".", heldTo);
        return this;
    }

    /** Says that a parameter or the model's form was chosen with this figure in view, so that meeting it is no test. */
    Case fitted(String explanation) {
        whenMet = Status.FITTED;
        return remark(explanation);
    }

    /** What a reader must know to weigh the row. */
    Case remark(String text) {
        remark = text;
        return this;
    }

    /** A further check on the same figure, which can make the case a miss but is not counted as one of its own. */
    Case requires(String what, Expected wanted, DoubleSupplier itsMethod) {
        conditions.add(new Condition(what, wanted, itsMethod));
        return this;
    }

    /** Plots for the report. They are asked for only after the case has obtained a value. */
    void shows(Supplier<List<Plot>> itsPlots) {
        plots = itsPlots;
    }

    List<Plot> plots() {
        return plots.get();
    }

    Result run() {
        try {
            return judge(method.getAsDouble());
        } catch (Cases.NoDataException e) {
            return new Result(this, Status.NOT_RUN, Double.NaN, "");
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // One model that fails must not hide the other cases.
            return new Result(this, Status.MISSED, Double.NaN, e.getMessage() == null ? e.toString() : e.getMessage());
        }
    }

    private Result judge(double obtained) {
        var note = new StringBuilder(remark);
        Status status = expected.admits(obtained) ? whenMet : Status.MISSED;
        // To meet a faulty figure is to share the fault.
        if (departure != null && (status == Status.MISSED || departure.status == Status.FAULT_IN_SOURCE)) {
            status = departure.instead.admits(obtained) ? departure.status : Status.MISSED;
            note = new StringBuilder(departure.explanation);
        }
        for (Condition condition : conditions) {
            double value = condition.method.getAsDouble();
            boolean holds = condition.expected.admits(value);
            status = holds ? status : Status.MISSED;
            note.append(' ').append(condition.what).append(holds ? " is " : " is " + value + ", and should be ");
            note.append(condition.expected.words()).append('.');
        }
        return new Result(this, status, obtained, note.toString().strip());
    }
}
