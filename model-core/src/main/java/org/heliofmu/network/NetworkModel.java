package org.heliofmu.network;

import java.util.List;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.media.Medium;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.jspecify.annotations.Nullable;

/**
 * A model that is written as a flow diagram. Its constructor declares parts, and then connects them. Assembly checks the
 * connections, and derives from them the flows through what stores no mass, the first guesses, the {@link #accounts()} and
 * the {@link #diagram()}. What then runs is a flat list of parts, as in any model.
 */
public abstract class NetworkModel extends Model {
    private final Wiring wiring = include(new Wiring());
    private @Nullable Accounts accounts;

    /** Takes the settings that the model's own constructor was given. */
    protected NetworkModel(Settings settings) {
        super(settings);
    }

    /** Begins a line of a medium. */
    protected final Line line(Medium medium) {
        return wiring.line(medium);
    }

    /** Begins a circuit of a liquid, with its flow in kg/s. */
    protected final Circuit circuit(Liquid liquid, Signal massFlow) {
        return wiring.circuit(liquid, massFlow);
    }

    /** Puts machines on one shaft. */
    protected final Shaft shaft(ShaftPart... machines) {
        return wiring.shaft(machines);
    }

    /** Begins a flow of heat. */
    protected final HeatFlow heat(HeatElement element) {
        return wiring.heat(element);
    }

    /** Closes a loop by a control law. A law with variables of its own has been added as a part. */
    protected final Loop loop(LoopData data, Signal law) {
        return include(new Loop(data, law));
    }

    /** The sums over all parts, from assembly on. */
    protected final Accounts accounts() {
        if (accounts == null) {
            throw new ModelException("The accounts of " + name() + " are not known before it is assembled");
        }
        return accounts;
    }

    /** A subclass that overrides it calls it too. */
    @Override
    protected void onAssembly() {
        Graph graph = new Graph(this);
        Connections.make(graph, wiring);
        List<Loop> loops = graph.all(Loop.class);
        if (!loops.isEmpty()
                && structure(
                        "analysisPoints", false, "Gives each control loop an input that is added to its command")) {
            loops.forEach(Loop::addAnalysisPoint);
        }
        accounts = Accounts.ofPartsOf(this);
    }

    @Override
    public Diagram diagram() {
        return Drawing.of(new Graph(this));
    }
}
