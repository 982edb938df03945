package org.heliofmu.components.gas;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.Protection;
import org.heliofmu.media.gas.Species;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Signal;

/** Where a line of gas ends, at a given pressure. The gas's enthalpy counts as lost. It warns below the dew point. */
public final class Stack extends GasPart {
    /** K. Saturated air that merely passes through is no reason to warn. */
    private static final double ALLOWANCE = 0.1;

    private final Signal pressure;

    /** The pressure is in Pa. */
    public Stack(Signal pressure) {
        this.pressure = pressure;
        output("dewPoint", KELVIN, "Temperature at which the gas's water would condense", this::dewPoint)
                .nominal(300)
                .local();
        share("oxygen", Species.OXYGEN, "Oxygen");
        share("water", Species.WATER, "Vapour");
        share("carbonDioxide", Species.CARBON_DIOXIDE, "Carbon dioxide");
        share("sulphurDioxide", Species.SULPHUR_DIOXIDE, "Sulphur dioxide");
        include(new Protection(
                "belowDewPoint",
                "The gas has cooled below its dew point, where it would corrode the ducts; the model lets no water condense",
                () -> dewPoint() - leaving.temperature() - ALLOWANCE));
    }

    private void share(String name, Species species, String title) {
        output(
                        name,
                        ONE,
                        title + "'s share of the gas's mass",
                        () -> leaving.gas().fraction(species))
                .nominal(0.1)
                .local();
    }

    private double dewPoint() {
        return leaving.gas().dewPoint(pressure.value());
    }

    /** K, from {@code flows()} on. */
    public double temperature() {
        return leaving().temperature();
    }

    @Override
    boolean endsLine() {
        return true;
    }

    @Override
    public double outletPressure() {
        return pressure.value();
    }

    @Override
    protected void flows() {
        leaving.setShareOf(entering(), 1);
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(leaving.energyFlow());
    }
}
