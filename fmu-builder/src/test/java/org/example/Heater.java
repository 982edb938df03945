package org.example;

import java.util.List;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Count;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.model.Text;
import org.heliofmu.model.Unit;

/** A linear model with a variable of every kind: capacity dT/dt = gain power - conductance (T - ambient). */
public class Heater extends Model {
    /** How much of the power is used. */
    public enum Stage {
        FULL_LOAD,
        HALF_LOAD
    }

    private final int elements = structure("elements", 1, 1, 9, "Heating elements");
    private final Input power = input("power", Unit.WATT, 100, "Per element").range(0, 1000);
    private final Input ambient = input("ambient", Unit.KELVIN, 290, "Surroundings");
    private final Flag enabled = input("enabled", true, "Main switch");
    private final Choice<Stage> stage = input("stage", Stage.FULL_LOAD, "Load stage");
    private final Count banks = parameter("banks", 1, "Banks of elements").range(1, 4);
    private final Text label = parameter("label", "a<b&\"c\"", "Name on the plate");
    private final Parameter capacity = parameter("capacity", Unit.of("J/K", 1, 2, -2, -1), 200.0, "Heat capacity")
            .positive();
    private final Parameter conductance = parameter("conductance", Unit.of("W/K", 1, 2, -3, -1), 10.0, "To ambient")
            .positive()
            .tunable();
    private final State temperature =
            state("temperature", Unit.KELVIN, 300, "Of the body").output();
    private final Output excess = output("excess", Unit.KELVIN_DIFFERENCE, "Above\nambient");
    private final Output rating = output("rating", Unit.ONE, "Depends on nothing");
    private final Text plate = mode("plate", "", "The label in brackets").output();

    /** With a number of elements. */
    public Heater(Settings settings) {
        super(settings);
    }

    @Override
    public Documentation documentation() {
        return new Documentation("A <heater> & its room", List.of(), List.of());
    }

    @Override
    protected void guess() {
        plate.set("[" + label.value() + "]");
    }

    @Override
    protected void equations() {
        double gain = enabled.value() ? elements * banks.value() * (stage.value() == Stage.FULL_LOAD ? 1 : 0.5) : 0;
        excess.set(temperature.value() - ambient.value());
        rating.set(elements);
        temperature.rate((gain * power.value() - conductance.value() * excess.value()) / capacity.value());
    }
}
