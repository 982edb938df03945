package org.heliofmu.model;

import java.util.ArrayList;
import java.util.List;

/** The sums over all {@link Accounted} parts of a model: what it stores, and what crosses its boundary. */
public final class Accounts {
    private final Accounted[] parts;
    private double absorbed;
    private double drawn;
    private double lost;
    private double supplied;

    private Accounts(Accounted... parts) {
        this.parts = parts;
    }

    /** Of one part. */
    public static Accounts of(Accounted part) {
        return new Accounts(part);
    }

    /** Of a model that has all its parts. */
    public static Accounts ofPartsOf(Component model) {
        List<Accounted> found = new ArrayList<>();
        collect(model, found);
        return new Accounts(found.toArray(new Accounted[0]));
    }

    private static void collect(Component owner, List<Accounted> found) {
        for (Component part : owner.parts) {
            if (part instanceof Accounted accounted) {
                found.add(accounted);
            } else {
                collect(part, found);
            }
        }
    }

    /** Sums the flows anew. For the model's own {@code equations()}, which run after those of its parts. */
    public void sum() {
        absorbed = 0;
        drawn = 0;
        lost = 0;
        supplied = 0;
        for (Accounted part : parts) {
            part.account(this);
        }
    }

    /** Adds heat that enters, W. */
    public void absorb(double power) {
        absorbed += power;
    }

    /** Adds electricity that a pump or a heater draws, W. */
    public void draw(double power) {
        drawn += power;
    }

    /** Adds heat that goes to a coolant or to the air, W. */
    public void lose(double power) {
        lost += power;
    }

    /** Adds fluid that enters, in kg/s and W; negative if it leaves. Its enthalpy counts as absorbed. */
    public void supply(double massFlow, double energyFlow) {
        supplied += massFlow;
        absorbed += energyFlow;
    }

    /** W, at the last {@link #sum()}, like the next three. */
    public double absorbedPower() {
        return absorbed;
    }

    /** W. */
    public double drawnPower() {
        return drawn;
    }

    /** W. */
    public double heatLoss() {
        return lost;
    }

    /** The net inflow, kg/s. */
    public double suppliedFlow() {
        return supplied;
    }

    /** Whether fluid may enter or leave the model. */
    public boolean isOpen() {
        boolean open = false;
        for (Accounted part : parts) {
            open |= part.exchangesMass();
        }
        return open;
    }

    /** kg. */
    public double storedMass() {
        double sum = 0;
        for (Accounted part : parts) {
            sum += part.storedMass();
        }
        return sum;
    }

    /** J. */
    public double storedEnergy() {
        double sum = 0;
        for (Accounted part : parts) {
            sum += part.storedEnergy();
        }
        return sum;
    }
}
