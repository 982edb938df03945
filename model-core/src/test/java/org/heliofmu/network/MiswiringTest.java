package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.HeatSource;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.components.vessel.TankData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Component;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Each kind of miswiring is refused, in words that name the parts. */
class MiswiringTest {
    private static final StageDesign STAGE = new StageDesign()
            .flow(1)
            .inletPressure(10e5)
            .inletEnthalpy(3e6)
            .outletPressure(1e5)
            .efficiency(0.8);

    private static void assertRefused(Consumer<Bench> drawing, String... words) {
        assertThatThrownBy(() -> new Simulation(Bench.assemble(drawing)).start())
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void unlikeMedia() {
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(b.valve("valve"))
                        .to(b.exchanger("cooler", Bench.oilSide()).hot()),
                "Unlike media: the line of water from source carries water, but is joined to cooler.hot, which holds Therminol VP-1");
        assertRefused(
                b -> b.line(Liquid.SOLAR_SALT)
                        .from(tank(b, "oil", Bench.OIL))
                        .via(b.valve("valve"))
                        .to(tank(b, "salt", Liquid.SOLAR_SALT)),
                "carries solar salt, but is joined to oil, which holds Therminol VP-1");
    }

    @Test
    void aCircuitOfAnotherLiquid() {
        assertRefused(
                b -> b.supply(b.exchanger(
                                "cooler",
                                new LiquidSideData(Liquid.GLYCOL).volume(1).flow(1))
                        .cold()),
                "the circuit of Therminol VP-1 through cooler.cold carries Therminol VP-1, but is joined to cooler.cold, which holds glycol");
    }

    @Test
    void unlikeMediaAtAConstructorThatTakesPorts() {
        assertRefused(
                b -> b.part(
                        "valve",
                        new LinearValve(
                                b.water,
                                tank(b, "oil", Bench.OIL).bottom(),
                                b.sink().port(),
                                () -> 1,
                                1,
                                1e5)),
                "Unlike media: valve carries water, but is joined to oil");
    }

    @Test
    void aTurbineInALineOfOil() {
        assertRefused(
                b -> {
                    var turbine = b.part("turbine", new StodolaStage(b.water, STAGE));
                    b.line(Bench.OIL).from(tank(b, "a", Bench.OIL)).via(turbine).to(tank(b, "b", Bench.OIL));
                    b.shaft(turbine).drives(load(b));
                },
                "Unlike media: turbine carries water, but is joined to a");
    }

    @Test
    void looseEnds() {
        assertRefused(b -> b.valve("valve"), "A loose end: no line passes valve");
        assertRefused(
                b -> b.line(b.water).from(b.source()).via(b.valve("valve")),
                "A loose end: the line of water from source goes nowhere");
        assertRefused(b -> b.line(b.water).via(b.valve("valve")), "A loose end: the line of water comes from nowhere");
        assertRefused(
                b -> b.supply(b.exchanger("cooler", Bench.oilSide()).hot()),
                "A loose end: nothing is joined to the inlet of cooler.cold");
        assertRefused(
                b -> {
                    Exchanger heater = b.exchanger("heater", Bench.throughSide());
                    b.supply(heater.hot());
                    b.line(b.water).from(b.source()).via(b.valve("valve")).to(heater.cold());
                },
                "A loose end: nothing is joined to the outlet of heater.cold");
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(b.part("valve", new ControlValve(Bench.VALVE)))
                        .to(b.sink()),
                "A loose end: nothing moves the opening of valve");
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(b.part("turbine", new StodolaStage(b.water, STAGE)))
                        .to(b.sink()),
                "A loose end: turbine drives nothing");
        assertRefused(
                b -> b.part("burner", new HeatSource(() -> 1)), "A loose end: the heat of burner goes into no vessel");
    }

    @Test
    void twoFlowElementsInARow() {
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(b.valve("first"), b.valve("second"))
                        .to(b.sink()),
                "Two flow elements in a row: first and second. Put a volume between them");
    }

    @Test
    void twoFlowElementsWithNoStoreOfMassBetweenThem() {
        assertRefused(
                b -> {
                    Exchanger heater = b.exchanger("heater", Bench.throughSide());
                    b.supply(heater.hot());
                    b.line(b.water)
                            .from(b.source())
                            .via(b.valve("first"), heater.cold(), b.valve("second"))
                            .to(b.sink());
                },
                "Two flow elements in a row: first and second each set the flow through heater.cold");
    }

    @Test
    void noFlowElement() {
        assertRefused(b -> b.line(b.water).from(b.source()).to(b.sink()), "Nothing sets the flow from source to sink");
        assertRefused(
                b -> {
                    Exchanger heater = b.exchanger("heater", Bench.throughSide());
                    b.supply(heater.hot());
                    b.line(b.water).from(b.source()).via(heater.cold()).to(b.sink());
                },
                "Nothing sets the flow through heater.cold");
    }

    @Test
    void aCircularRead() {
        assertRefused(
                b -> {
                    LinearValve[] valves = twoValves(b);
                    valves[0].opening().follow(valves[1]::massFlow);
                    valves[1].opening().follow(valves[0]::massFlow);
                },
                "A circular read in flows(): first and second each need a result of the other first");
        assertRefused(
                b -> {
                    LinearValve valve = twoValves(b)[0];
                    var control = new PiController(
                            () -> 1, valve::massFlow, new Tuning().gain(1).integralTime(1), 0);
                    b.loop(new LoopData("opening", "Opening"), b.part("control", control))
                            .moves(valve.opening());
                },
                "A circular read in flows(): first needs its own result");
    }

    @Test
    void aFlowThatIsReadAPhaseTooEarly() {
        assertRefused(
                b -> {
                    LinearValve valve = b.valve("valve");
                    var sink = b.part("sink", new Reservoir(() -> 1e5 + valve.massFlow(), () -> 1e5));
                    b.line(b.water).from(b.source()).via(valve).to(sink);
                },
                "sink reads valve in properties(), but that result is only known from flows() on");
    }

    @Test
    void whatIsConnectedTwice() {
        assertRefused(
                b -> {
                    LinearValve valve = twoValves(b)[0];
                    b.line(b.water).from(b.volume("a")).via(valve).to(b.volume("b"));
                },
                "first is connected twice");
        assertRefused(
                b -> {
                    LinearValve valve = twoValves(b)[0];
                    valve.opening().follow(() -> 1);
                    valve.opening().follow(() -> 0);
                },
                "Two signals move the opening of first");
    }

    @Test
    void aPartThatWasNotAdded() {
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(new LinearValve(Bench.VALVE))
                        .to(b.sink()),
                "LinearValve is connected, but has not been added");
    }

    @Test
    void aStoreThatTheBalancesWouldMiss() {
        assertRefused(
                b -> {
                    FluidPort port = new FluidPort();
                    port.inVessel(b.part("pool", new Component() {}), b.water);
                    b.line(b.water).from(b.source()).via(b.valve("valve")).to(port);
                },
                "pool holds fluid, so it must implement Accounted");
    }

    @Test
    void missingData() {
        assertRefused(
                b -> b.line(b.water)
                        .from(b.source())
                        .via(b.part("valve", new LinearValve(new ValveData().flow(1))))
                        .to(b.sink()),
                "valve.nominalDrop has no value");
        assertRefused(
                b -> b.line(b.water).from(b.volume("a")).via(b.valve("valve")).to(b.volume("b")),
                "a.initialPressure has no value");
    }

    @Test
    void aSubsystemOutsideANetwork() {
        Model plain = new Model() {
            {
                add("boiler", new Subsystem() {});
            }
        };
        assertThatThrownBy(() -> new Assembly(plain))
                .hasMessageContaining("boiler is a subsystem, so its model must extend NetworkModel");
    }

    private static LinearValve[] twoValves(Bench b) {
        LinearValve[] valves = {b.valve("first"), b.valve("second")};
        Reservoir source = b.source();
        Reservoir sink = b.sink();
        for (LinearValve valve : valves) {
            b.line(b.water).from(source).via(valve).to(sink);
        }
        return valves;
    }

    private static Tank tank(Bench b, String name, Liquid liquid) {
        return b.part(
                name, new Tank(liquid, new TankData().area(1).height(2).level(1).temperature(560)));
    }

    private static Shaft.Load load(Bench b) {
        Actuator drive = Actuator.required(b, "load");
        return new Shaft.Load() {
            @Override
            public Actuator drive() {
                return drive;
            }

            @Override
            public String title() {
                return "load";
            }
        };
    }
}
