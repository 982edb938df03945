package org.heliofmu.network;

import java.util.List;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;

/**
 * Gives a first guess to each port whose volume's data have none. It comes, in this order, from the line, from the design
 * point of an adjacent turbine, and from the nearest port that has one.
 */
final class FirstGuesses {
    private static final double NONE = Double.NaN;

    private final List<Link> links;
    private final List<Volume> volumes;

    private FirstGuesses(Graph graph) {
        links = graph.links;
        volumes = graph.all(Volume.class);
    }

    static void derive(Graph graph) {
        for (Route route : graph.routes) {
            for (FluidPort port : route.ports()) {
                port.expect(route.pressure, route.enthalpy);
            }
        }
        for (Link link : graph.links) {
            Element element = link.element();
            if (element != null) {
                element.expectAt(link.from(), link.to());
            }
        }
        FirstGuesses guesses = new FirstGuesses(graph);
        // After any gain the surer rules are tried again.
        boolean gained = true;
        while (gained) {
            gained = guesses.alongLinks()
                    || guesses.againstJoints()
                    || guesses.throughVolumes()
                    || guesses.acrossElements();
        }
    }

    /** Enthalpy goes with the flow. Pressure is the same on both sides of a joint, and at both ends of a volume. */
    private boolean alongLinks() {
        boolean gained = false;
        for (Link link : links) {
            gained |= passEnthalpy(link.from(), link.to());
            if (!link.setsFlow()) {
                gained |= sharePressure(link.from(), link.to());
            }
        }
        for (Volume volume : volumes) {
            gained |= sharePressure(volume.inlet(), volume.outlet());
        }
        return gained;
    }

    private boolean againstJoints() {
        boolean gained = false;
        for (Link link : links) {
            gained |= !link.setsFlow() && passEnthalpy(link.to(), link.from());
        }
        return gained;
    }

    private boolean throughVolumes() {
        boolean gained = false;
        for (Volume volume : volumes) {
            gained |= passEnthalpy(volume.inlet(), volume.outlet()) || passEnthalpy(volume.outlet(), volume.inlet());
        }
        return gained;
    }

    private boolean acrossElements() {
        boolean gained = false;
        for (Link link : links) {
            gained |= sharePressure(link.from(), link.to()) | passEnthalpy(link.to(), link.from());
        }
        return gained;
    }

    private static boolean passEnthalpy(FluidPort from, FluidPort to) {
        boolean gains = Double.isNaN(to.expectedEnthalpy()) && !Double.isNaN(from.expectedEnthalpy());
        to.expect(NONE, from.expectedEnthalpy());
        return gains;
    }

    private static boolean sharePressure(FluidPort one, FluidPort other) {
        boolean gains = Double.isNaN(one.expectedPressure()) != Double.isNaN(other.expectedPressure());
        one.expect(other.expectedPressure(), NONE);
        other.expect(one.expectedPressure(), NONE);
        return gains;
    }
}
