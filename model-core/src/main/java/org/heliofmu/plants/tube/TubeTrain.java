package org.heliofmu.plants.tube;

import org.heliofmu.Internal;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.pipe.FiniteVolumeTube;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pipe.Phase;
import org.heliofmu.model.Component;
import org.jspecify.annotations.Nullable;

/** Joins heated tubes in series, perhaps with a separator between two, and guesses their steady state. */
@Internal
public final class TubeTrain extends Component {
    /** Enthalpies and pressures depend on each other so little that this many turns make a good guess. */
    private static final int GUESSES = 3;

    private final HeatedTube[] tubes;
    private final @Nullable Recirculation recirculation;
    private final int afterSeparator;

    /** The tubes have been added already, and so has the separator ahead of one of them, counted from 0. */
    public TubeTrain(HeatedTube[] inOrder, @Nullable Recirculation recirculation, int afterSeparator) {
        tubes = inOrder.clone();
        this.recirculation = recirculation;
        this.afterSeparator = afterSeparator;
        for (int i = 1; i < tubes.length; i++) {
            FluidPort from = tubes[i - 1].outlet();
            if (recirculation != null && i == afterSeparator) {
                include(new Joint(from, recirculation.separator.top()));
                from = recirculation.separator.top();
            }
            FluidPort to = tubes[i].inlet();
            include(tubes[i] instanceof FiniteVolumeTube ? Joint.betweenCells(from, to) : new Joint(from, to));
        }
    }

    public HeatedTube first() {
        return tubes[0];
    }

    public HeatedTube last() {
        return tubes[tubes.length - 1];
    }

    /** Into all the walls, W. */
    public double absorbed() {
        double sum = 0;
        for (HeatedTube tube : tubes) {
            sum += tube.wall().heating().value();
        }
        return sum;
    }

    /** W, after the tubes' equations. */
    public double heatLoss() {
        double sum = 0;
        for (HeatedTube tube : tubes) {
            sum += tube.heatLoss();
        }
        return sum;
    }

    /** Of the fluid, K, after the tubes' equations. */
    public double coldest() {
        double coldest = Double.MAX_VALUE;
        for (HeatedTube tube : tubes) {
            coldest = Math.min(coldest, tube.coldest());
        }
        return coldest;
    }

    /** Of fluid and walls, likewise. */
    public double hottest() {
        double hottest = 0;
        for (HeatedTube tube : tubes) {
            hottest = Math.max(hottest, tube.hottest());
        }
        return hottest;
    }

    /** kg. */
    public double storedMass() {
        double sum = recirculation == null ? 0 : recirculation.separator.storedMass();
        for (HeatedTube tube : tubes) {
            sum += tube.storedMass();
        }
        return sum;
    }

    /** In fluid and metal, J. */
    public double storedEnergy() {
        double sum = recirculation == null ? 0 : recirculation.separator.storedEnergy();
        for (HeatedTube tube : tubes) {
            sum += tube.storedEnergy();
        }
        return sum;
    }

    /** m. */
    public double lengthOf(Phase phase) {
        double sum = 0;
        for (HeatedTube tube : tubes) {
            sum += tube.lengthOf(phase);
        }
        return sum;
    }

    /** What is fed from outside into the inlet of a tube. */
    @FunctionalInterface
    public interface Supply {
        void join(HeatedTube tube, Stream stream);
    }

    /** Guesses all tubes for a pressure in Pa beyond the last and a feed of an enthalpy in J/kg; gives what leaves. */
    public Stream guess(double outletPressure, double feedEnthalpy, Supply supply) {
        double[] flows = new double[tubes.length];
        double[] pressures = new double[tubes.length];
        Stream returned = new Stream(0);
        Stream stream = returned;
        for (int turn = 0; turn < (recirculation == null ? GUESSES : 2 * GUESSES); turn++) {
            double pressure = outletPressure;
            for (int i = tubes.length - 1; i >= 0; i--) {
                pressure = tubes[i].guessPressure(pressure, flows[i]);
                pressures[i] = pressure;
            }
            stream = new Stream(feedEnthalpy);
            stream.join(returned.flow, returned.enthalpy);
            for (int i = 0; i < tubes.length; i++) {
                if (recirculation != null && i == afterSeparator) {
                    recirculation.guess(pressures[i], stream, returned);
                }
                supply.join(tubes[i], stream);
                flows[i] = stream.flow;
                stream.enthalpy = tubes[i].guessEnthalpy(stream.enthalpy, stream.flow);
            }
        }
        return stream;
    }
}
