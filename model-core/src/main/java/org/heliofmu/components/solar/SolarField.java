package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.liquid.HeatTracing;
import org.heliofmu.components.liquid.LiquidPipe;
import org.heliofmu.components.liquid.PipeSection;
import org.heliofmu.components.liquid.RatingWatch;
import org.heliofmu.components.receiver.Envelope;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Count;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A field of troughs with a liquid in them, from one inlet to one outlet: equal loops in parallel, between a cold and a
 * hot header if it has any. One loop is computed and stands for all.
 *
 * <p>It protects itself as a real field does, by defocus where the liquid grows too hot and by heat tracing where it
 * nears freezing, and tells the power of each. The flow may stop or reverse. Its owner's {@code guess()} must call
 * {@link #guessSteady} or {@link #startFrom}, unless a line gives it a first guess. Powers and energies are those of the whole field, and are known after its
 * equations.
 */
public final class SolarField extends Component implements Volume, Accounted {
    private final TroughMirrors mirrors;
    private final Receivers receivers;
    private final Signal totalLength;
    private final LiquidPipe loop;

    /** From inlet to outlet. */
    private final LiquidPipe[] pipes;

    private final Liquid liquid;
    private final Signal massFlow;

    /** One that a circuit connects. The focus is the share of the mirrors that is asked to be in focus. */
    public SolarField(Design design, Weather weather, Signal focus) {
        this(design, weather, focus, new Conduit());
    }

    /**
     * Takes start values from the design.
     *
     * @param focus the share of the mirrors that is asked to be in focus
     * @param massFlow through the whole field, kg/s
     */
    public SolarField(Design design, Weather weather, Signal focus, Signal massFlow) {
        liquid = design.liquid;
        this.massFlow = massFlow;
        Count loopCount = parameter("loops", design.loops, "Loops in parallel").range(1, 10_000);
        Count collectors = parameter("collectorsPerLoop", design.collectorsPerLoop, "Collectors in series")
                .range(1, 1000);
        Parameter collectorLength = parameter(
                        "collectorLength", METRE, design.collectorLength, "Length of one collector")
                .range(1, 1000);
        Signal loops = () -> loopCount.value();
        Signal loopLength = () -> collectors.value() * collectorLength.value();
        totalLength = () -> loops.value() * loopLength.value();

        TroughType type = design.type;
        mirrors = include(new TroughMirrors(
                type.mirrors(), collectorLength, 3 * type.mirrors().width(), weather));
        PipeSection absorber = add("absorber", new PipeSection(design.liquid, type.absorber()));
        Envelope envelope = include(type.envelope(absorber.tube(), weather));
        HeatTracing tracing = include(new HeatTracing(design.liquid));
        receivers =
                include(new Receivers(design.cells, totalLength, mirrors, envelope, focus, design.defocusTemperature));
        loop = include(new LiquidPipe(
                absorber, new LiquidPipe.Run(design.cells, loopLength, loops, massFlow), receivers, tracing));
        if (design.headerCells == 0) {
            pipes = new LiquidPipe[] {loop};
        } else {
            Headers headers = add("headers", new Headers(design.liquid, weather.ambientTemperature()));
            pipes = new LiquidPipe[] {
                add("coldHeader", headers.pipe(design.headerCells, loops, massFlow, tracing)),
                loop,
                add("hotHeader", headers.pipe(design.headerCells, loops, massFlow, tracing))
            };
        }
        for (int i = 1; i < pipes.length; i++) {
            include(new ImposedFlow(massFlow, pipes[i - 1].outlet(), pipes[i].inlet()));
        }
        include(new RatingWatch(design.liquid, this::coldestTemperature, this::hottestTemperature));
        Conduit.of(massFlow).between(this, liquid, inlet(), outlet());
    }

    @Override
    protected void guess() {
        double enthalpy = inlet().expectedEnthalpy();
        if (Double.isNaN(enthalpy)) {
            return;
        }
        // The flow of a valve or a pump is not known before the first evaluation.
        if (massFlow.value() > 0) {
            guessSteady(liquid.temperature(enthalpy));
        } else {
            startFrom(liquid.temperature(enthalpy));
        }
    }

    /** Guesses the steady state for a temperature at the inlet, and gives that at the outlet. K. */
    public double guessSteady(double inletTemperature) {
        double temperature = inletTemperature;
        for (LiquidPipe pipe : pipes) {
            temperature = pipe.guessSteady(temperature);
        }
        return temperature;
    }

    /** Gives all liquid and metal one temperature, K, for a start that is not steady. */
    public void startFrom(double temperature) {
        for (LiquidPipe pipe : pipes) {
            pipe.startFrom(temperature);
        }
    }

    /** Where forward flow enters. */
    @Override
    public FluidPort inlet() {
        return pipes[0].inlet();
    }

    /** Where forward flow leaves. */
    @Override
    public FluidPort outlet() {
        return pipes[pipes.length - 1].outlet();
    }

    /** K. It follows from the states, so it may be read in any phase, as may the next three. */
    public double outletTemperature() {
        return pipes[pipes.length - 1].outletTemperature();
    }

    /** Before the hot header, K. */
    public double loopOutletTemperature() {
        return loop.outletTemperature();
    }

    /** Of the liquid anywhere, K. */
    public double hottestTemperature() {
        double most = 0;
        for (LiquidPipe pipe : pipes) {
            most = Math.max(most, pipe.hottest());
        }
        return most;
    }

    /** Of the liquid anywhere, K. */
    public double coldestTemperature() {
        double least = Double.MAX_VALUE;
        for (LiquidPipe pipe : pipes) {
            least = Math.min(least, pipe.coldest());
        }
        return least;
    }

    /** What the absorbers would take in at full focus, W. It follows from the weather alone, for feed-forward. */
    public double availablePower() {
        return mirrors.beam() * mirrors.absorberShare() * totalLength.value();
    }

    /** m2. */
    public double apertureArea() {
        return mirrors.width() * totalLength.value();
    }

    /** The sunlight that absorbers and glass take in, W. */
    public double absorbedPower() {
        return receivers.absorbedPower();
    }

    /** What protective defocus keeps from them, W. */
    public double dumpedPower() {
        return receivers.dumpedPower();
    }

    /** Electric heating against freezing, W. */
    public double tracingPower() {
        double sum = 0;
        for (LiquidPipe pipe : pipes) {
            sum += pipe.tracingPower();
        }
        return sum;
    }

    /** From glass, supports and headers to the surroundings, W. */
    public double heatLoss() {
        double sum = receivers.heatLoss();
        for (LiquidPipe pipe : pipes) {
            sum -= pipe == loop ? 0 : pipe.outsideGain();
        }
        return sum;
    }

    /** Of friction along a loop's absorber, without its joints and the headers, Pa. */
    public double loopPressureDrop() {
        return loop.pressureDrop();
    }

    /** In liquid, metal and glass, from 0 degC, J. */
    @Override
    public double storedEnergy() {
        double sum = receivers.storedEnergy();
        for (LiquidPipe pipe : pipes) {
            sum += pipe.storedEnergy();
        }
        return sum;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(absorbedPower());
        accounts.draw(tracingPower());
        accounts.lose(heatLoss());
    }

    /**
     * A field's structure, and the start values of its layout.
     *
     * @param collectorLength m
     * @param cells along one loop
     * @param headerCells along each header; 0 for a field without headers
     * @param defocusTemperature where the liquid is this hot the mirrors are fully out of focus, K
     */
    public record Design(
            TroughType type,
            Liquid liquid,
            int loops,
            int collectorsPerLoop,
            double collectorLength,
            int cells,
            int headerCells,
            double defocusTemperature) {
        /** Data to be named one by one: at first one collector, in 10 cells, that keeps the liquid to its rating. */
        public Design(TroughType type, Liquid liquid) {
            this(type, liquid, 1, 1, Double.NaN, 10, 0, liquid.ratedMaximum());
        }

        public Design loops(int value) {
            return new Design(
                    type, liquid, value, collectorsPerLoop, collectorLength, cells, headerCells, defocusTemperature);
        }

        public Design collectorsPerLoop(int value) {
            return new Design(type, liquid, loops, value, collectorLength, cells, headerCells, defocusTemperature);
        }

        public Design collectorLength(double value) {
            return new Design(type, liquid, loops, collectorsPerLoop, value, cells, headerCells, defocusTemperature);
        }

        public Design cells(int value) {
            return new Design(
                    type, liquid, loops, collectorsPerLoop, collectorLength, value, headerCells, defocusTemperature);
        }

        public Design headerCells(int value) {
            return new Design(
                    type, liquid, loops, collectorsPerLoop, collectorLength, cells, value, defocusTemperature);
        }

        public Design defocusTemperature(double value) {
            return new Design(type, liquid, loops, collectorsPerLoop, collectorLength, cells, headerCells, value);
        }
    }
}
