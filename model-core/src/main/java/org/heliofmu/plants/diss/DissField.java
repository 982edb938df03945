package org.heliofmu.plants.diss;

import org.heliofmu.Internal;
import org.heliofmu.components.boiler.OnceThroughControl;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.numerics.Smooth;
import org.heliofmu.plants.tube.TubeTrain;

/**
 * Equal DISS loops in parallel, run once-through: one loop, whose flows count as many times as there are loops. Its own
 * variables are those of one loop, and its methods give the whole field's.
 */
@Internal
public final class DissField extends Component implements Volume, Accounted, OnceThroughControl.Field {
    /** Within this, K, the hotter of two thermometers passes from one to the other. */
    private static final double HOTTER_WIDTH = 2;

    private final int loops;
    private final FluidPort inlet = new FluidPort();
    private final FluidPort injector = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final DissRow row;
    private final TubeTrain train;
    private final HeatedTube beforeInjector;

    /** Takes a row that has not been added anywhere, with its tubes. */
    public DissField(Water water, int loops, DissRow row, HeatedTube[] tubes) {
        this.loops = loops;
        inlet.inVessel(this, water);
        injector.inVessel(this, water);
        outlet.inPipe(this, water);
        outlet.mayBeFront();
        // Ahead of the tubes, which take their ports' sums, and after all flows.
        include(new Component() {
            @Override
            protected void equations() {
                share(inlet, tubes[0].inlet());
                share(injector, tubes[tubes.length - 1].inlet());
                share(outlet, tubes[tubes.length - 1].outlet());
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
        outlet.publishParallel(train.last().outlet(), loops);
    }

    /** Guesses the loops for the header's pressure in Pa and a feed in kg/s and J/kg; gives the outlet's enthalpy. */
    public double guessFor(double pressure, double flow, double spray, double enthalpy) {
        row.guessSunlight();
        return train.guess(
                        pressure,
                        enthalpy,
                        (tube, stream) -> stream.join(
                                (tube == train.first() ? flow : tube == train.last() ? spray : 0) / loops, enthalpy))
                .enthalpy;
    }

    @Override
    public FluidPort inlet() {
        return inlet;
    }

    @Override
    public FluidPort outlet() {
        return outlet;
    }

    /** Ahead of the last collector. */
    public FluidPort injector() {
        return injector;
    }

    @Override
    public double netHeat(double irradiance, double wallTemperature) {
        return loops * (irradiance * row.effectiveArea() - row.heatLossAt(wallTemperature));
    }

    @Override
    public double outflow() {
        outlet.needInflows();
        return -outlet.massInflow();
    }

    @Override
    public double outletTemperature() {
        return train.last().outletTemperature();
    }

    @Override
    public double hottest() {
        double outlet = outletTemperature();
        return outlet + Smooth.positivePart(beforeInjector.outletTemperature() - outlet, HOTTER_WIDTH);
    }

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(loops * train.absorbed());
        accounts.lose(loops * train.heatLoss());
    }

    @Override
    public double storedMass() {
        return loops * train.storedMass();
    }

    @Override
    public double storedEnergy() {
        return loops * train.storedEnergy();
    }
}
