package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.WaterSideData;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.loss.Bend;
import org.heliofmu.components.loss.PressureLoss;
import org.heliofmu.components.pump.CentrifugalPump;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.components.vessel.TankData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.RankinePlant;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** What a network derives from its graph. */
class NetworkTest {
    @Test
    void aPartThatReadsALaterOnesFlowGetsThePresentValue() {
        Simulation run = Bench.started(b -> {
            LinearValve follower = b.valve("follower");
            LinearValve leader = b.valve("leader");
            Reservoir source = b.source();
            Reservoir sink = b.sink();
            b.line(b.water).from(source).via(follower).to(sink);
            b.line(b.water).from(source).via(leader).to(sink);
            follower.opening().follow(() -> leader.massFlow() / 18);
        });
        assertThat(run.get("leader.massFlow")).isCloseTo(9, within(1e-9));
        assertThat(run.get("follower.massFlow")).isCloseTo(4.5, within(1e-9));
    }

    @Test
    void whatStoresNoMassTakesTheFlowsThatJoinItAndThePressureBeyond() {
        Exchanger[] heaters = new Exchanger[2];
        Simulation run = Bench.started(b -> {
            heaters[0] = b.exchanger("first", Bench.throughSide());
            heaters[1] = b.exchanger("second", Bench.throughSide().excessPressure(3e5));
            Reservoir source = b.source();
            b.supply(heaters[1].hot(), heaters[0].hot());
            b.line(b.water)
                    .from(source)
                    .via(b.valve("main"), heaters[0].cold(), heaters[1].cold())
                    .to(b.sink());
            b.line(b.water).from(source).via(b.valve("spray")).to(heaters[1].cold());
        });
        assertThat(run.get("main.massFlow")).isCloseTo(9, within(1e-9));
        assertThat(run.get("spray.massFlow")).isCloseTo(6, within(1e-9));
        assertThat(heaters[0].cold().outlet().massInflow()).isCloseTo(-9, within(1e-9));
        assertThat(heaters[1].cold().outlet().massInflow()).isCloseTo(-15, within(1e-9));
        assertThat(heaters[0].hot().inlet().massInflow()).isEqualTo(2);
    }

    @Test
    void aBypassLeavesTheRestOfItsCircuitsFlow() {
        Exchanger[] parts = new Exchanger[1];
        Bench.started(b -> {
            Exchanger source = b.exchanger("source", Bench.oilSide());
            parts[0] = b.exchanger("user", Bench.oilSide());
            b.supply(source.hot());
            b.supply(parts[0].cold());
            b.circuit(Bench.OIL, () -> 3)
                    .via(source.cold(), parts[0].hot())
                    .at(400)
                    .closed();
            b.line(Bench.OIL)
                    .from(source.cold())
                    .via(b.part("bypass", new ImposedFlow(() -> 1)))
                    .to(source.cold());
        });
        assertThat(parts[0].hot().inlet().massInflow()).isEqualTo(2);
    }

    @Test
    void firstGuessesComeFromTheLineOrElseFromTheNeighbours() {
        Assembly assembly = Bench.assemble(b -> {
            Reservoir source = b.source();
            Reservoir sink = b.sink();
            b.line(b.water)
                    .from(source)
                    .via(b.valve("a"), b.volume("stated"), b.valve("b"))
                    .at(4e5, 3e5)
                    .to(sink);
            Exchanger heater = b.exchanger(
                    "heater", new WaterSideData().volume(0.1).flow(1).drop(1e4));
            b.supply(heater.hot());
            b.line(b.water).from(source).via(b.valve("c"), heater.cold()).to(sink);
        });
        assertThat(assembly.slot("stated.initialPressure").start()).isEqualTo(4e5);
        assertThat(assembly.slot("stated.initialEnthalpy").start()).isEqualTo(3e5);
        assertThat(assembly.slot("heater.cold.initialPressure").start()).isEqualTo(1e5);
        assertThat(assembly.slot("heater.cold.initialInletEnthalpy").start()).isEqualTo(2e5);
        assertThat(assembly.slot("heater.hot.initialOutletTemperature").start()).isCloseTo(400, within(1e-6));
    }

    @Test
    void saltIsPumpedFromTankToTankThroughAnExchangerAndAValve() {
        Liquid salt = Liquid.SOLAR_SALT;
        TankData size = new TankData().area(2).height(4).level(2).temperature(570);
        Simulation run = Bench.started(b -> {
            Tank cold = b.part("cold", new Tank(salt, size));
            Tank hot = b.part("hot", new Tank(salt, size));
            var pump = b.part("pump", new VolumetricPump(new PumpData().capacity(1e-3)));
            var valve = b.part(
                    "valve", new ControlValve(new ValveData().flow(1).drop(1e4).density(salt.density(570))));
            Exchanger heater =
                    b.exchanger("heater", new LiquidSideData(salt).volume(0.01).flow(2));
            b.circuit(Bench.OIL, () -> 2).via(heater.hot()).at(650).heatSource(() -> 650);
            b.line(salt).from(cold).via(pump, heater.cold()).to(hot);
            b.line(salt).from(hot).via(valve).to(cold);
            pump.speed().follow(() -> 1);
            valve.opening().follow(() -> 1);
        });
        Accounts accounts = ((Bench) run.assembly().model()).accounts();
        assertThat(run.get("pump.massFlow")).isCloseTo(1e-3 * salt.density(570), withinPercentage(1e-6));
        double mass = accounts.storedMass();
        double energy = accounts.storedEnergy();
        double heatFlow = run.get("heater.heatFlow");
        run.advanceTo(600);
        double head = salt.density(575) * 9.80665 * (run.get("hot.level") - run.get("cold.level"));
        assertThat(run.get("valve.massFlow")).isCloseTo(Math.sqrt(head / 1e4), withinPercentage(3));
        double meanHeatFlow = (heatFlow + run.get("heater.heatFlow")) / 2;
        assertThat(accounts.storedEnergy() - energy).isPositive().isCloseTo(600 * meanHeatFlow, withinPercentage(1));
        assertThat(accounts.storedMass()).isCloseTo(mass, withinPercentage(1e-3));
    }

    @Property(tries = 4, seed = "1")
    void elementsAndTanksConserveOilAtAnyPressures(@ForAll long seed) {
        Liquid oil = Liquid.THERMINOL_VP1;
        Rig.check(seed, rig -> {
            Tank tank = rig.accounted(
                    "tank",
                    new Tank(oil, new TankData().area(1).height(3).level(1).temperature(400)));
            FluidPort source = rig.source("source", 0.5e5, 3e5, oil.enthalpy(350), oil.enthalpy(500));
            var pump = rig.accounted("pump", new CentrifugalPump(CentrifugalPump.Curves.through(2e-3, 10, 0.7), 0.9));
            pump.speed().follow(rig.signal("speed", 0, 1));
            pump.connect(oil, source, tank.bottom());
            rig.part("valve", new ControlValve(rig.signal("opening", 0, 1), Trim.of(5)))
                    .connect(oil, tank.bottom(), source);
            rig.part("bend", new Bend(0.02, 0.02, 1)).connect(oil, source, tank.bottom());
            rig.part("loss", new PressureLoss(1e9)).connect(oil, tank.bottom(), source);
        });
    }

    @Test
    void theDiagramHasAnArrowForEachConnection() {
        Diagram diagram = new RankinePlant(Settings.NONE).diagram();
        assertThat(diagram.arrows())
                .extracting(arrow -> arrow.from().name() + " " + arrow.carrier() + " "
                        + arrow.to().name())
                .contains(
                        "economiser LIQUID oilPump",
                        "field LIQUID superheater[2]",
                        "sprayPump WATER superheater[2]",
                        "highPressure STEAM crossover",
                        "header STEAM preheater",
                        "safetyValve STEAM condenser",
                        "glycol coolant in LIQUID condenser",
                        "lowPressure POWER generator")
                .doesNotHaveDuplicates();
    }
}
