package org.heliofmu.components.valve;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;

/**
 * Two control valves on one stem, which divide a volume's outflow or mix its inflows (El Hefni and Bouskela 2019,
 * section 13.9). Flows count as positive away from the common port.
 */
public final class ThreeWayValve extends Component {
    private final ControlValve first;
    private final ControlValve second;

    /** One between ports of water. At a position of 1 the way to the first port is open, and at 0 that to the second. */
    public ThreeWayValve(
            Water water, FluidPort common, FluidPort firstPort, FluidPort secondPort, Signal position, Trim trim) {
        this(position, trim);
        first.connect(water, common, firstPort);
        second.connect(water, common, secondPort);
    }

    /** At a position of 1 the first way is open, and at 0 the second. Lines connect the two ways. */
    public ThreeWayValve(Signal position, Trim trim) {
        first = add("first", new ControlValve(position, trim));
        second = add("second", new ControlValve(() -> 1 - position.value(), trim));
    }

    /** For the line of the first way. */
    public Element first() {
        return first;
    }

    /** For the line of the second way. */
    public Element second() {
        return second;
    }

    /** kg/s. */
    public double firstFlow() {
        return first.massFlow();
    }

    /** kg/s. */
    public double secondFlow() {
        return second.massFlow();
    }
}
