package org.heliofmu.network;

import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.model.Actuator;
import org.jspecify.annotations.Nullable;

/** Machines whose powers add up: {@code shaft(highPressure, lowPressure).drives(generator)}. */
public final class Shaft {
    final ShaftPart[] machines;

    @Nullable
    Load load;

    /** What a shaft can drive. */
    public interface Load {
        /** The power that it takes, W. */
        Actuator drive();

        /** Its name in the diagram. */
        String title();
    }

    Shaft(ShaftPart[] machines) {
        this.machines = machines.clone();
    }

    /** Gives the load the sum of the machines' powers. */
    public void drives(Load driven) {
        load = driven;
        driven.drive().follow(this::power);
    }

    private double power() {
        double sum = 0;
        for (ShaftPart machine : machines) {
            sum += machine.shaftPower();
        }
        return sum;
    }
}
