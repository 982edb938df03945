package org.heliofmu.components.gas;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.StreamPart;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A part in a line of gas. The gas stores nothing (El Hefni and Bouskela 2019, chapters 7, 8 and 11): its flow and its
 * composition go downstream from the {@link Intake}, and its pressure upstream from the {@link Stack}.
 *
 * <p>In {@code flows()} a subclass reads {@link #entering()} and fills {@link #leaving}. The pressures follow from all
 * the flows, and so can be read from {@code equations()} on.
 */
public abstract class GasPart extends Component implements StreamPart, Accounted {
    /** What the subclass passes on. */
    protected final GasStream leaving = new GasStream();

    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private @Nullable GasPart before;
    private @Nullable GasPart behind;

    /** For subclasses. */
    protected GasPart() {
        inlet.inVessel(this, leaving.gas());
        outlet.inVessel(this, leaving.gas());
        output("gasFlow", KILOGRAM_PER_SECOND, "Flow of the gas that leaves", leaving::massFlow)
                .nominal(100)
                .local();
        output("gasTemperature", KELVIN, "Temperature of the gas that leaves", leaving::temperature)
                .nominal(500)
                .local();
    }

    @Override
    public final void follow(FluidPort upstream) {
        if (!(upstream.owner() instanceof GasPart part) || part.endsLine()) {
            throw new ModelException(inlet + " cannot take gas from " + upstream + ". Begin the line at an intake");
        }
        if (part.behind != null) {
            throw new ModelException("Two lines leave " + upstream + ". Part them with a GasSplitter");
        }
        part.behind = this;
        upstream.join(this);
        inlet.join(this);
        takeFrom(part);
    }

    void takeFrom(GasPart part) {
        if (beginsLine()) {
            throw new ModelException(inlet + " begins a line, and cannot take the gas of " + part.outlet);
        }
        if (before != null) {
            throw new ModelException("Two lines enter " + inlet + ". Join them with a GasMixer");
        }
        before = part;
    }

    boolean beginsLine() {
        return false;
    }

    boolean endsLine() {
        return false;
    }

    /** A subclass that overrides it calls it too. */
    @Override
    protected void onAssembly() {
        if (!inlet().isJoined() || !outlet().isJoined()) {
            throw new ModelException("A loose end: no line of gas passes " + Parts.nameOf(this));
        }
    }

    /** The gas from the part before, from {@code flows()} on. */
    protected final GasStream entering() {
        return joined(before).leaving();
    }

    /** The gas that it passes on, from {@code flows()} on. */
    public final GasStream leaving() {
        Evaluation.needFlows(this);
        return leaving;
    }

    /** Pa. By default nothing is lost on the way to the outlet. */
    public double inletPressure() {
        return outletPressure();
    }

    /** Pa. */
    public double outletPressure() {
        return joined(behind).inletPressure();
    }

    /** The inlet's pressure, Pa, if the drop is a coefficient in 1/m4 times m^2 times the mean of both ends' volumes. */
    protected final double pressureBeforeLoss(double coefficient, double flow) {
        double behindLoss = outletPressure();
        double scale = coefficient * flow * flow / 2;
        double half = (behindLoss + scale * leaving().flowWork() / behindLoss) / 2;
        return half + Math.sqrt(half * half + scale * entering().flowWork());
    }

    private GasPart joined(@Nullable GasPart neighbour) {
        if (neighbour == null) {
            throw new ModelException(Parts.nameOf(this) + " is read before its line of gas has been joined");
        }
        return neighbour;
    }

    @Override
    public final FluidPort inlet() {
        return beginsLine() ? outlet : inlet;
    }

    @Override
    public final FluidPort outlet() {
        return endsLine() ? inlet : outlet;
    }
}
