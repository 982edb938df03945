package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.step.Steppers;

/**
 * What is to be found out about an FMU, at one operating point or on a grid of them.
 *
 * @param loop the name of a control loop whose open-loop response is wanted
 * @param order of a reduced model
 * @param sample the seconds between the samples of a discrete model
 */
public record Study(
        Linearizer linearizer, Targets targets, Optional<String> loop, OptionalInt order, OptionalDouble sample) {

    /** A point of a grid that fails is kept with its cause; a single one throws. */
    public Findings run(Fmu fmu, Plan plan, Listener listener) {
        ModelDescription model = fmu.description();
        Steppers steppers = Linearizer.steppers(fmu);
        loop.ifPresent(name -> Loops.requireOffset(model, name));
        Linearizer chosen = loop.map(linearizer::around).orElse(linearizer);
        List<Targets.Target> points = targets.points(model);
        List<ScalarVariable> freed = targets.freed(model);
        List<ScalarVariable> outputs = chosen.outputs(model);
        Set<String> heard = new HashSet<>();
        Listener once = text -> {
            if (heard.add(text)) {
                listener.note(text);
            }
        };
        List<Findings.Point> found = new ArrayList<>();
        for (Targets.Target point : points) {
            Listener told = targets.isGrid() ? once : listener;
            try {
                Loops.Opening own = Loops.atTheirCommands(
                        model, linearizer.inputNames(), steppers, plan.with(point.settings()), told);
                Trimmer.Trim trim = freed.isEmpty()
                        ? new Trimmer.Trim(own.atThePoint(model, steppers), List.of())
                        : new Trimmer(model, steppers, point.pins(), freed, outputs).trim(own.fromTheStart());
                LinearModel linear = chosen.linearize(model, steppers, trim.approach(), told);
                found.add(new Findings.Point(point.varied(), Optional.of(analyse(linear, point, trim, told)), ""));
            } catch (RunFailedException e) {
                if (!targets.isGrid()) {
                    throw e;
                }
                found.add(new Findings.Point(point.varied(), Optional.empty(), String.valueOf(e.getMessage())));
            }
            listener.progress((double) found.size() / points.size());
        }
        return new Findings(model, found, targets.isGrid());
    }

    private Finding analyse(LinearModel linear, Targets.Target point, Trimmer.Trim trim, Listener listener) {
        Analysis analysis;
        try {
            analysis = Analysis.of(linear, order, listener);
        } catch (BadInputException e) {
            // How low the order may be depends on the point.
            throw targets.isGrid() ? new RunFailedException(String.valueOf(e.getMessage()), e) : e;
        }
        return new Finding(
                analysis,
                point.pins(),
                trim.freed(),
                loop.map(name -> OpenLoop.of(linear, name)),
                sample.stream()
                        .mapToObj(seconds -> Finding.Sampled.of(analysis, seconds))
                        .findAny());
    }
}
