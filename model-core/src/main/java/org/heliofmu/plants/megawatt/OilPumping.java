package org.heliofmu.plants.megawatt;

import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.Internal;
import org.heliofmu.components.pump.CirculatorData;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** The power of the oil's pump. Unlike a circulating pump's, it is lost to the air and leaves the oil as it is. */
@Internal
public final class OilPumping extends Component implements Accounted {
    private final Signal oilFlow;
    private final Parameter nominalPower = parameter(
                    "oilPumpPower",
                    WATT,
                    1e4,
                    "Power of the oil pump at 7.4 kg/s. It goes as the cube of the flow, and is lost to the air")
            .range(0, 1e6);

    /** The flow is in kg/s. */
    public OilPumping(Signal oilFlow) {
        this.oilFlow = oilFlow;
    }

    @Override
    public void account(Accounts accounts) {
        double power = CirculatorData.powerAt(oilFlow.value(), MegawattData.OIL_FLOW, nominalPower.value());
        accounts.draw(power);
        accounts.lose(power);
    }
}
