package org.heliofmu.components.flow;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * The flow, kg/s, along a line that stores no mass, in proportion to an opening and to the drop between its ends (Altés
 * Buch 2014, eq. 16). It moves nothing itself: the line's {@link ImposedFlow}s do. It is kept for models that are
 * wired by hand. In a network a {@code LinearValve} does the same.
 */
public final class LinearFlow extends Component implements Signal {
    private final Signal drop;
    private final Signal opening;
    private final Parameter nominalFlow;
    private final Parameter nominalDrop;
    private final Output massFlow = output("massFlow", KILOGRAM_PER_SECOND, "Flow; negative if it runs back")
            .local();

    /** At an opening of 1 it is a flow in kg/s at a drop in Pa. The drop must follow from states. */
    public LinearFlow(Signal drop, Signal opening, double flow, double dropAtFlow) {
        this.drop = drop;
        this.opening = opening;
        nominalFlow = parameter(
                        "nominalFlow",
                        KILOGRAM_PER_SECOND,
                        flow,
                        "Flow at an opening of 1 and the nominal pressure drop")
                .range(0, 1e6);
        nominalDrop = parameter("nominalDrop", PASCAL, dropAtFlow, "Pressure drop between the ends at the nominal flow")
                .positive();
    }

    @Override
    public double value() {
        return opening.value() * nominalFlow.value() * drop.value() / nominalDrop.value();
    }

    @Override
    protected void outputs() {
        massFlow.set(value());
    }
}
