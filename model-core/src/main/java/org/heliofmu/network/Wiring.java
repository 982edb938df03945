package org.heliofmu.network;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.flow.HeatElement;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.media.Medium;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;

/** The connections that one model or subsystem has declared. It holds the parts that they bring. */
final class Wiring extends Component {
    final List<Route> routes = new ArrayList<>();
    final List<Shaft> shafts = new ArrayList<>();
    final List<HeatFlow> heatFlows = new ArrayList<>();

    Line line(Medium medium) {
        return new Line(kept(routes, new Route(medium, null)));
    }

    Circuit circuit(Liquid liquid, Signal flow) {
        return new Circuit(this, kept(routes, new Route(liquid, flow)), liquid, flow);
    }

    Shaft shaft(ShaftPart[] machines) {
        return kept(shafts, new Shaft(machines));
    }

    HeatFlow heat(HeatElement element) {
        return kept(heatFlows, new HeatFlow(element));
    }

    <C extends Component> C part(C part) {
        return include(part);
    }

    private static <T> T kept(List<T> list, T item) {
        list.add(item);
        return item;
    }
}
