package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.model.Unit.PASCAL;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Component;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.network.SolarPlant.Sun;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Generator, governor and balances, on a boiler that is one store of energy. */
class PlantTest {
    static final class Kettle extends Component implements Vessel, ShaftPart, Accounted {
        final State pressure = state("pressure", PASCAL, 3e6, "Stands for the stored energy");
        final Defocus defocus = add("defocus", new Defocus(pressure, PASCAL, 4.5e6, 5e6));
        final Actuator valve = Actuator.required(this, "valve");
        final Signal dni;

        Kettle(Signal dni) {
            this.dni = dni;
        }

        @Override
        protected void equations() {
            pressure.rate((absorbed() - lost() - shaftPower()) / 200);
        }

        double absorbed() {
            return 1500 * dni.value() * defocus.value();
        }

        double lost() {
            return 0.03 * (pressure() - 1e5);
        }

        @Override
        public double shaftPower() {
            return 0.3 * valve.value() * pressure();
        }

        @Override
        public double pressure() {
            return pressure.value();
        }

        @Override
        public double temperature() {
            return 600;
        }

        @Override
        public FluidPort heatPort() {
            return new FluidPort();
        }

        @Override
        public double storedEnergy() {
            return 200 * pressure();
        }

        @Override
        public void account(Accounts accounts) {
            accounts.absorb(absorbed());
            accounts.lose(lost());
        }
    }

    static final class KettlePlant extends SolarPlant {
        KettlePlant() {
            super(Settings.NONE, new Rating(1e6, 0.95, 1e6, 4e6), new Sun().dni(900));
            Kettle kettle = include(new Kettle(dni));
            shaft(kettle).drives(generator);
            generator.governs(kettle.valve, kettle);
        }
    }

    private final Simulation run = new Simulation(new KettlePlant());

    private List<GeneratorMode> modesOver(int seconds) {
        List<GeneratorMode> modes = new ArrayList<>();
        for (int t = 0; t < seconds; t += 10) {
            run.advanceTo(run.time() + 10);
            GeneratorMode mode =
                    ((KettlePlant) run.assembly().model()).generator.machine().mode();
            if (!modes.contains(mode)) {
                modes.add(mode);
            }
            if (mode != GeneratorMode.ON_LINE && mode != GeneratorMode.STOPPING) {
                assertThat(run.get("electricalPower")).isZero();
            }
        }
        return modes;
    }

    @Test
    void goesFromNightToNightAndClosesItsBalance() {
        run.set("dni", 0);
        run.start();
        double stored = run.get("storedEnergy");
        run.set("dni", 900);
        assertThat(modesOver(4000))
                .containsExactly(
                        GeneratorMode.NIGHT,
                        GeneratorMode.STARTING,
                        GeneratorMode.SYNCHRONISING,
                        GeneratorMode.ON_LINE);
        assertThat(run.get("electricalPower")).isCloseTo(1e6, withinPercentage(0.1));
        run.set("dni", 0);
        assertThat(modesOver(8000)).containsExactly(GeneratorMode.ON_LINE, GeneratorMode.STOPPING, GeneratorMode.NIGHT);
        assertThat(run.get("absorbedEnergy") - run.get("electricalEnergy") - run.get("lostEnergy"))
                .isCloseTo(run.get("storedEnergy") - stored, within(1e-4 * run.get("absorbedEnergy")));
    }

    @Test
    void followsItsDroopAndStopsWithoutASetpoint() {
        run.set("powerSetpoint", 6e5);
        run.start();
        run.set("gridFrequency", 49.8);
        run.advanceTo(10);
        assertThat(run.get("electricalPower")).isCloseTo(6.8e5, withinPercentage(0.1));
        run.set("powerSetpoint", 0);
        assertThat(modesOver(200)).containsExactly(GeneratorMode.STOPPING, GeneratorMode.NIGHT);
    }

    @Test
    void handsOverItsValve() {
        run.set("valveOpeningManual", 1);
        run.set("valveOpening", 0.25);
        run.start();
        assertThat(run.get("electricalPower"))
                .isCloseTo(0.95 * 0.3 * 0.25 * run.get("liveSteamPressure"), withinPercentage(0.01));
    }

    @Test
    void startsSteadyInAnySun() {
        for (int dni = 0; dni <= 60; dni += 2) {
            run.reset();
            run.set("dni", dni);
            run.start();
            assertThat(modesOver(100)).hasSize(1);
        }
    }
}
