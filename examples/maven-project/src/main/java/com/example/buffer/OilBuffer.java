package com.example.buffer;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;

/** The model that becomes OilBuffer.fmu. */
public final class OilBuffer extends Model {
    private final Input inletFlow =
            input("inletFlow", KILOGRAM_PER_SECOND, 5, "Flow of oil").range(0, 100);
    private final Input inletTemperature = input(
                    "inletTemperature", KELVIN, 573.15, "Temperature of the oil that enters")
            .range(285, 675);
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 298.15, "Temperature of the air")
            .range(220, 340);

    /** The settings choose the number of layers. */
    public OilBuffer(Settings settings) {
        super(settings);
        int layers = structure("layers", 1, 1, 50, "Number of mixed layers");
        var tank = add("tank", new LayeredTank(layers, inletFlow, inletTemperature, ambientTemperature));

        output("outletTemperature", KELVIN, "Temperature of the oil that leaves", tank::outletTemperature);
        output("heatLoss", WATT, "Heat lost to the air", tank::heatLoss);
    }

    @Override
    public Experiment experiment() {
        return new Experiment(3600, 10, 1e-6);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A buffer tank that smooths the temperature of the oil from a solar field",
                List.of(
                        "The oil has a constant heat capacity.",
                        "The tank is always full, and its wall stores no heat."),
                List.of());
    }
}
