package org.heliofmu.plants;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.model.Component;
import org.heliofmu.numerics.Smooth;

/**
 * Equal DISS loops in parallel, run once-through: one loop, whose flows count as many times as there are loops. Its own
 * variables are those of one loop, and its methods give the whole field's.
 */
final class DissField extends Component {
    /** Within this, K, the hotter of two thermometers passes from one to the other. */
    private static final double HOTTER_WIDTH = 2;

    private final int loops;
    private final FluidPort header;
    private final FluidPort inlet = new FluidPort();
    private final FluidPort injector = new FluidPort();
    private final DissRow row;
    private final TubeTrain train;
    private final HeatedTube beforeInjector;
    private double outflow;

    /** Takes a row that has not been added anywhere, with its tubes, and the volume into which the loops discharge. */
    DissField(int loops, DissRow row, HeatedTube[] tubes, FluidPort header) {
        this.loops = loops;
        this.header = header;
        // Ahead of the tubes, which take their ports' sums, and after all flows.
        include(new Component() {
            @Override
            protected void equations() {
                share(inlet, tubes[0].inlet());
                share(injector, tubes[tubes.length - 1].inlet());
            }
        });
        this.row = include(row);
        train = include(new TubeTrain(tubes, null, 0));
        afterFormat1(include(new WaterWatch(train::coldest, train::hottest)));
        beforeInjector = tubes[tubes.length - 2];
    }

    private void share(FluidPort all, FluidPort one) {
        one.receive(all.massInflow() / loops, all.energyInflow() / loops);
    }

    @Override
    protected void properties() {
        inlet.publish(train.first().inlet().pressure(), train.first().inlet().enthalpy(), 0);
        injector.publish(train.last().inlet().pressure(), train.last().inlet().enthalpy(), 0);
    }

    @Override
    protected void flows() {
        FluidPort end = train.last().outlet();
        double mass = end.flowTo(header);
        double energy = Passage.energyFlow(mass, end.enthalpy(), header.enthalpy());
        end.receive(-mass, -energy);
        header.receive(loops * mass, loops * energy);
        outflow = loops * mass;
    }

    /** Guesses the loops for the header's pressure in Pa and a feed in kg/s and J/kg; gives the outlet's enthalpy. */
    double guessFor(double pressure, double flow, double spray, double enthalpy) {
        row.guessSunlight();
        return train.guess(
                        pressure,
                        enthalpy,
                        (tube, stream) -> stream.join(
                                (tube == train.first() ? flow : tube == train.last() ? spray : 0) / loops, enthalpy))
                .enthalpy;
    }

    /** Where the feed enters. */
    FluidPort inlet() {
        return inlet;
    }

    /** Ahead of the last collector. */
    FluidPort injector() {
        return injector;
    }

    /** What the water would gain from a usable irradiance in W/m2 with all the wall at a temperature in K, W. */
    double netHeat(double irradiance, double wallTemperature) {
        return loops * (irradiance * row.effectiveArea() - row.heatLossAt(wallTemperature));
    }

    /** Into the header, kg/s. Like the following it is known after the flows. */
    double outflow() {
        return outflow;
    }

    /** K. */
    double outletTemperature() {
        return train.last().outletTemperature();
    }

    /** The hotter of the outlet and the steam ahead of the injector, K. */
    double hottest() {
        double outlet = outletTemperature();
        return outlet + Smooth.positivePart(beforeInjector.outletTemperature() - outlet, HOTTER_WIDTH);
    }

    /** W. */
    double absorbedPower() {
        return loops * train.absorbed();
    }

    /** W, after the field's equations. */
    double heatLoss() {
        return loops * train.heatLoss();
    }

    /** kg. */
    double storedMass() {
        return loops * train.storedMass();
    }

    /** J. */
    double storedEnergy() {
        return loops * train.storedEnergy();
    }
}
