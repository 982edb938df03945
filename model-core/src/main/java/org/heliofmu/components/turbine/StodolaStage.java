package org.heliofmu.components.turbine;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.numerics.Decimal;
import org.jspecify.annotations.Nullable;

/**
 * A group of turbine stages at constant speed, by Stodola's ellipse and Baumann's rule (Altés Buch 2014, eqs. 8 to 10;
 * El Hefni and Bouskela 2019, section 10.2):
 *
 * <pre>m = admission K sqrt((pi^2 - po^2) / Ti),   hi - ho = efficiency (1 - baumannFactor y) (hi - h(po, si))</pre>
 *
 * <p>K follows from the nominal point at full admission, and y is the mean of the wetness at inlet and outlet. The
 * efficiency follows the load only {@link #atPartLoad if asked}, and there is no windage. Fluid that flows back does no work.
 */
public final class StodolaStage extends FlowElement implements ShaftPart, Accounted {
    /** A hair above full admission, so that the law has no corner there. */
    private static final double WIDEST = 1.0001;

    /** The saturation line ends just below this, Pa; steam there is dry. */
    private static final double LOWEST_WET_PRESSURE = 611.3;

    private final Water steam;
    private final Actuator admission = Actuator.optional(this, "admission", 1);
    private final Parameter nominalFlow;
    private final Parameter nominalInletPressure;
    private final Parameter nominalInletEnthalpy;
    private final Parameter nominalOutletPressure;
    private final Parameter efficiency;
    private final Parameter baumannFactor;
    private final Parameter mechanicalEfficiency;
    private final Choice<EllipseLaw> law;
    private final Output outletEnthalpy = output(
                    "outletEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy at the end of the expansion")
            .nominal(1e6)
            .local();
    private final Output meanWetness = output("meanWetness", ONE, "Mean of the liquid's share at inlet and outlet")
            .local();
    private final Output shaftPower =
            output("shaftPower", WATT, "Power given to the shaft").nominal(1e5).local();
    private final Saturation exhaust = new Saturation();
    private double constant;
    private double work;
    private boolean throttled;
    private @Nullable PartLoadCurve partLoad;

    /** With full admission. */
    public StodolaStage(Water water, FluidPort from, FluidPort to, StageDesign design) {
        this(water, design);
        connect(water, from, to);
    }

    /** The admission is the open share of the nozzles, from 0 to 1. */
    public StodolaStage(Water water, FluidPort from, FluidPort to, StageDesign design, Signal admission) {
        this(water, from, to, design);
        this.admission.follow(admission);
    }

    /** One that a line connects. It has full admission, unless its {@link #admission()} is connected. */
    public StodolaStage(Water water, StageDesign design) {
        steam = water;
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, design.flow(), "Flow at the nominal point")
                .range(1e-6, 1e4);
        nominalInletPressure = parameter(
                        "nominalInletPressure", PASCAL, design.inletPressure(), "Inlet pressure at the nominal point")
                .range(1e3, 1e8);
        nominalInletEnthalpy = parameter(
                        "nominalInletEnthalpy",
                        JOULE_PER_KILOGRAM,
                        design.inletEnthalpy(),
                        "Inlet enthalpy at the nominal point")
                .range(1e6, 4.1e6);
        nominalOutletPressure = parameter(
                        "nominalOutletPressure",
                        PASCAL,
                        design.outletPressure(),
                        "Outlet pressure at the nominal point")
                .range(0, 1e8);
        efficiency = parameter("efficiency", ONE, design.efficiency(), "Isentropic efficiency for dry steam")
                .range(0, 1)
                .tunable();
        baumannFactor = parameter(
                        "baumannFactor",
                        ONE,
                        design.baumannFactor(),
                        "Share of the efficiency lost for each share of mean wetness")
                .range(0, 1);
        mechanicalEfficiency = parameter(
                        "mechanicalEfficiency",
                        ONE,
                        design.mechanicalEfficiency(),
                        "Share of the work that reaches the shaft")
                .range(0, 1);
        law = parameter("law", design.law(), "Quantity that stands for the inlet temperature in Stodola's law");
    }

    /** The open share of the nozzles, from 0 to 1. */
    public Actuator admission() {
        return admission;
    }

    /** Lets the admission throttle the steam before all nozzles, where otherwise it shuts some of them without loss. */
    public StodolaStage throttled() {
        throttled = true;
        return this;
    }

    /** Lets the efficiency fall with the flow. */
    public StodolaStage atPartLoad(PartLoadCurve curve) {
        partLoad = curve;
        return this;
    }

    @Override
    protected void onAssembly() {
        super.onAssembly();
        Ends.check(this, steam, from, to);
    }

    @Override
    public void expectAt(FluidPort before, FluidPort behind) {
        double pi = nominalInletPressure.value();
        double hi = nominalInletEnthalpy.value();
        double po = nominalOutletPressure.value();
        before.expect(pi, hi);
        if (Double.isNaN(behind.expectedEnthalpy()) && po > LOWEST_WET_PRESSURE && po < pi && hi > 0) {
            behind.expect(po, hi - expand(pi, hi, po, efficiency.value()));
        }
    }

    @Override
    protected void prepare() {
        double pi = nominalInletPressure.value();
        double po = nominalOutletPressure.value();
        if (!(po < pi)) {
            throw new ModelException("A turbine's nominalOutletPressure, " + Decimal.of(po, "Pa")
                    + ", must be below its nominalInletPressure, " + Decimal.of(pi, "Pa"));
        }
        steam.state(pi, nominalInletEnthalpy.value(), fluid);
        constant = nominalFlow.value() * Math.sqrt(law.value().temperature(pi, fluid) / (pi * pi - po * po));
    }

    @Override
    protected double flowDensity(FluidPort upstream) {
        density(upstream);
        return (from.pressure() + to.pressure()) / law.value().temperature(upstream.pressure(), fluid);
    }

    @Override
    protected void flows() {
        double arc = Math.max(0, Math.min(WIDEST, admission.value()));
        double flow = flowAt(drop(), arc * constant, 0);
        pass(flow, arc);
        double outlet = Math.min(to.pressure(), from.pressure());
        double dryEfficiency = partLoad == null ? efficiency.value() : partLoad.at(flow, efficiency.value());
        double fall = expand(
                throttled ? behindThrottle(arc, outlet) : from.pressure(), from.enthalpy(), outlet, dryEfficiency);
        work = flow > 0 ? flow * fall : 0;
        to.receive(0, -work);
        outletEnthalpy.set(from.enthalpy() - fall);
        shaftPower.set(mechanicalEfficiency.value() * work);
    }

    /** The pressure, Pa, at which all nozzles pass what this share of them would without a throttle. */
    private double behindThrottle(double arc, double outlet) {
        return Math.sqrt(outlet * outlet + arc * arc * (from.pressure() * from.pressure() - outlet * outlet));
    }

    /** The fall of enthalpy, J/kg. */
    private double expand(double pi, double hi, double po, double dryEfficiency) {
        double dryFall = dryEfficiency * Math.max(0, hi - steam.enthalpyAtEntropy(po, steam.entropy(pi, hi)));
        double lossPerWetness = dryFall * baumannFactor.value() / 2;
        steam.state(pi, hi, fluid);
        double before = Limiter.limit(1 - fluid.quality, 0, 1);
        double after = 0;
        if (po > LOWEST_WET_PRESSURE && po < Water.CRITICAL_PRESSURE) {
            // The outlet's wetness is linear in its enthalpy, so the rule can be solved for it.
            steam.saturation(po, exhaust);
            double latent = exhaust.vapourEnthalpy - exhaust.liquidEnthalpy;
            double ifDry = hi - dryFall + lossPerWetness * before;
            after = Limiter.limit((exhaust.vapourEnthalpy - ifDry) / (latent + lossPerWetness), 0, 1);
        }
        meanWetness.set((before + after) / 2);
        return dryFall - lossPerWetness * (before + after);
    }

    /** Starts a volume before this stage near the state in which it passes a flow in kg/s. */
    void guessInlet(SteamVolume before, double flow, double enthalpy, double outletPressure) {
        double pressure = Bisection.root(
                p -> {
                    steam.state(p, enthalpy, fluid);
                    return constant * constant * (p * p - outletPressure * outletPressure)
                            - flow * flow * law.value().temperature(p, fluid);
                },
                outletPressure,
                outletPressure + 3 * nominalInletPressure.value(),
                30);
        before.startFrom(pressure, enthalpy);
    }

    /** K, in kg K^0.5 / (s Pa). */
    public double flowConstant() {
        return constant;
    }

    /** J/kg, from {@code flows()} on. */
    public double outletEnthalpy() {
        Evaluation.needFlows(this);
        return outletEnthalpy.value();
    }

    /** W, from {@code flows()} on. */
    @Override
    public double shaftPower() {
        Evaluation.needFlows(this);
        return shaftPower.value();
    }

    /** Taken from the steam, W: the shaft's power and the mechanical loss. */
    public double work() {
        Evaluation.needFlows(this);
        return work;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(work - shaftPower.value());
    }
}
