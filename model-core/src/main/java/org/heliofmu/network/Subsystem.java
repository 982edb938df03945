package org.heliofmu.network;

import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.media.Medium;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.Input;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Terminals;
import org.heliofmu.model.Unit;

/**
 * A group of parts that a {@link NetworkModel} uses as one, such as a boiler. It connects its own parts as the model does,
 * and offers ports of theirs to its owner: one by one, or as a {@link org.heliofmu.components.flow.Volume#between way}
 * from an inlet to an outlet.
 */
public abstract class Subsystem extends Component {
    private final Wiring wiring = include(new Wiring());
    private final Terminals terminals = include(new Terminals());

    /** For subclasses. */
    protected Subsystem() {}

    /** Declares an input of the model. It bears no prefix. */
    protected final Input input(String name, Unit unit, double start, String description) {
        return terminals.input(name, unit, start, description);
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

    @Override
    protected final void onAssembly() {
        Component model = this;
        for (Component owner = Parts.ownerOf(this); owner != null; owner = Parts.ownerOf(owner)) {
            model = owner;
        }
        if (!(model instanceof NetworkModel)) {
            throw new ModelException(Parts.nameOf(this) + " is a subsystem, so its model must extend NetworkModel");
        }
    }
}
