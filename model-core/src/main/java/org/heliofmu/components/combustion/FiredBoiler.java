package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.PER_QUARTIC_METRE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/**
 * A boiler or a fired heater whose gas leaves at a given temperature (El Hefni and Bouskela 2019, section 7.2). It stores
 * nothing, and has no surface that would limit its heat: that goes to the volume behind its {@link #tubes()} even if nothing flows.
 */
public final class FiredBoiler extends FiredPart {
    /** J/kg. A flame that is no hotter than the stack gives nothing. */
    private static final double FADING = 1000;

    private final Parameter stackTemperature;
    private final Parameter gasLoss;
    private final Parameter lostShare;
    private final Tubes tubes;
    private final Output heatFlow =
            output("heatFlow", WATT, "Heat flow into the tubes").nominal(1e6).local();

    /** One whose {@link #fuelFlow()} is connected later. */
    public FiredBoiler(Fuel fuel, BoilerData data) {
        super(fuel);
        stackTemperature = parameter(
                        "stackTemperature", KELVIN, data.stackTemperature(), "Temperature at which the gas leaves")
                .range(280, 1500)
                .tunable();
        gasLoss = parameter(
                        "gasLoss",
                        PER_QUARTIC_METRE,
                        data.gasLoss(),
                        "The gas's pressure drop times density over the flow's square")
                .range(0, 1e12);
        lostShare = parameter(
                        "heatLoss", ONE, data.heatLoss(), "Share of the fuel's heating value that the casing loses")
                .range(0, 0.5);
        tubes = add("tubes", new Tubes(data.waterLoss()));
        output("pressure", PASCAL, "Pressure of the air", this::inletPressure)
                .nominal(1e5)
                .local();
        output(
                        "efficiency",
                        ONE,
                        "Heat into the tubes over all that air and fuel bring, from 273.16 K",
                        this::efficiency)
                .local();
    }

    /** The way of the water or liquid. Its loss is that at the density of the mean pressure and enthalpy. */
    public Element tubes() {
        return tubes;
    }

    @Override
    protected void flows() {
        GasStream air = entering();
        burner.burn(air, 0, 0);
        double flow = burner.gasFlow();
        double flame = (air.energyFlow() + burner.energyFlow() - heatLoss()) / flow;
        double fall = Smooth.positivePart(flame - burner.products.enthalpy(stackTemperature.value()), FADING);
        leaving.setWith(burner.products, flow, flame - fall);
        heatFlow.set(flow * fall);
        tubes.heat(flow * fall);
    }

    private double efficiency() {
        return heatFlow.value() > 0 ? heatFlow.value() / (entering().energyFlow() + burner.energyFlow()) : 0;
    }

    @Override
    public double inletPressure() {
        return pressureBeforeLoss(gasLoss.value(), leaving().massFlow());
    }

    @Override
    double heatLoss() {
        return lostShare.value() * burner.releasedHeat();
    }

    private static final class Tubes extends FlowElement {
        private final Parameter loss;

        Tubes(double start) {
            loss = parameter("loss", PER_QUARTIC_METRE, start, "Pressure drop times density over the flow's square")
                    .range(1e-3, 1e15);
        }

        @Override
        protected double flowDensity(FluidPort upstream) {
            medium.state((from.pressure() + to.pressure()) / 2, (from.enthalpy() + to.enthalpy()) / 2, fluid);
            return fluid.density;
        }

        @Override
        protected void flows() {
            pass(flowAt(drop(), 1 / Math.sqrt(loss.value()), 0), 1);
        }

        void heat(double power) {
            to.receive(0, power);
        }
    }
}
