package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.components.gas.GasPart;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gas.Stack;
import org.heliofmu.media.gas.Species;
import org.heliofmu.media.gas.Stoichiometry;
import org.heliofmu.model.Component;
import org.heliofmu.model.State;

/**
 * The outputs by which a user closes the balances of a line of gas, which stores nothing. What is supplied is summed at the
 * intake and the burner, and what is delivered at the stack. Include it, so that they bear no prefix.
 */
public final class FuelBooks extends Component {
    /** kg. */
    private static final double TYPICAL_CARBON = 1e4;

    private static final double TYPICAL_GAS = 1e6;

    private final GasPart intake;
    private final FiredPart fire;
    private final GasPart stack;
    private final State suppliedCarbon =
            runningTotal("suppliedCarbon", KILOGRAM, TYPICAL_CARBON, "Carbon in fuel and air");
    private final State deliveredCarbon = runningTotal(
            "deliveredCarbon", KILOGRAM, TYPICAL_CARBON, "Carbon in the stack's gas, the ash and unburnt fuel");
    private final State suppliedGas = runningTotal("suppliedGasMass", KILOGRAM, TYPICAL_GAS, "Air and fuel taken in");
    private final State deliveredGas =
            runningTotal("deliveredGasMass", KILOGRAM, TYPICAL_GAS, "Gas, ash and unburnt fuel given off");

    /** For a line with one intake, one fire and one stack. */
    public FuelBooks(Intake intake, FiredPart fire, Stack stack) {
        this.intake = intake;
        this.fire = fire;
        this.stack = stack;
        output("firedFuelFlow", KILOGRAM_PER_SECOND, "Flow of all the fuel that is fired", fire.burner::firedFlow)
                .nominal(10);
        output("carbonDioxideFlow", KILOGRAM_PER_SECOND, "Flow of carbon dioxide up the stack", () -> dioxide(stack))
                .nominal(30);
    }

    private static double dioxide(GasPart part) {
        return part.leaving().massFlow(Species.CARBON_DIOXIDE);
    }

    @Override
    protected void equations() {
        Burner burner = fire.burner;
        suppliedCarbon.rate(burner.firedCarbon() + Stoichiometry.CARBON_IN_DIOXIDE * dioxide(intake));
        deliveredCarbon.rate(burner.residualCarbon() + Stoichiometry.CARBON_IN_DIOXIDE * dioxide(stack));
        suppliedGas.rate(intake.leaving().massFlow() + burner.firedFlow() + fire.injectedFlow());
        deliveredGas.rate(stack.leaving().massFlow() + burner.residueFlow());
    }
}
