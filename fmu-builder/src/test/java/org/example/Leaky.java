package org.example;

import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;

/** Keeps a constant in a static field: right while there is one instance, and wrong as soon as there are two. */
public final class Leaky extends Model {
    private static double conductance;

    private final Input inflow = input("inflow", Unit.ONE, 1.0, "Supply");
    private final Parameter resistance = parameter("resistance", Unit.ONE, 2.0, "Of the leak");
    private final State level = state("level", Unit.ONE, 1.0, "What is stored").output();

    @Override
    protected void prepare() {
        conductance = 1 / resistance.value();
    }

    @Override
    protected void equations() {
        level.rate(inflow.value() - conductance * level.value());
    }
}
