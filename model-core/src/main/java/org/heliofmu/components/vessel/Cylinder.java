package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;

/** A cylinder with flat ends, standing or lying, and what a level divides it into. Lengths are in m. */
public final class Cylinder extends Component {
    private final boolean lying;
    private final Parameter radius;
    private final Parameter length;
    /** 1 if the ends count as wall, and else 0. */
    private double ends = 1;

    // At the level last filled to, in m3 and m2.
    double liquidVolume;
    double surface;
    double wettedWall;

    private Cylinder(boolean lying, double startRadius, double startLength) {
        this.lying = lying;
        radius = parameter("radius", METRE, startRadius, "Inner radius").range(0.01, 50);
        length = parameter("length", METRE, startLength, "Length of the vessel along its axis")
                .range(0.01, 200);
    }

    /** With a level axis. */
    public static Cylinder horizontal(double radius, double length) {
        return new Cylinder(true, radius, length);
    }

    /** With an upright axis. */
    public static Cylinder vertical(double radius, double length) {
        return new Cylinder(false, radius, length);
    }

    /** Lets no heat pass its ends, so that only the mantle counts as wall. */
    public Cylinder withAdiabaticEnds() {
        ends = 0;
        return this;
    }

    double height() {
        return lying ? 2 * radius.value() : length.value();
    }

    double volume() {
        return Math.PI * radius.value() * radius.value() * length.value();
    }

    double wall() {
        return 2 * Math.PI * radius.value() * (length.value() + ends * radius.value());
    }

    /** Takes a level strictly between bottom and top. */
    void fill(double level) {
        double r = radius.value();
        if (lying) {
            double halfChord = Math.sqrt(level * (2 * r - level));
            double halfAngle = 2 * Elementary.atan(level / halfChord);
            double segment = halfAngle * r * r - halfChord * (r - level);
            liquidVolume = segment * length.value();
            surface = 2 * halfChord * length.value();
            wettedWall = 2 * (halfAngle * r * length.value() + ends * segment);
        } else {
            surface = Math.PI * r * r;
            liquidVolume = surface * level;
            wettedWall = 2 * Math.PI * r * level + ends * surface;
        }
    }
}
