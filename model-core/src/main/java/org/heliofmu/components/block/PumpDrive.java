package org.heliofmu.components.block;

import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;

/** Takes from the turbine's shaft a power that a pump would otherwise draw as electricity. */
final class PumpDrive extends Component implements ShaftPart, Accounted {
    private final Signal power;

    /** The power is in W. */
    PumpDrive(Signal power) {
        this.power = power;
    }

    @Override
    public double shaftPower() {
        return -power.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(-power.value());
    }
}
