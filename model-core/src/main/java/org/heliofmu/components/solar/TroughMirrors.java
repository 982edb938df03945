package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.METRE_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.RADIAN;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.LastArguments;

/**
 * The mirrors of equal troughs in parallel rows, and the sunlight that they bring to a metre of receiver.
 *
 * <p>The incidence modifier has the form of Dudley et al. (SAND94-1884), cos t + a t + b t^2. Light that passes a
 * collector's end is lost, unless the next one is set to catch it. Every row is shaded as one inside the field.
 */
public final class TroughMirrors extends Component {
    private final Weather weather;
    private final Signal collectorLength;
    private final Parameter width;
    private final Parameter focalDistance;
    private final Parameter opticalEfficiency;
    private final Parameter glassAbsorption;
    private final Parameter linear;
    private final Parameter square;
    private final Parameter rowSpacing;
    private final Parameter shadowRatio;
    private final Parameter endRecovery;
    private final Parameter collectorGap;
    private final Parameter stowAngle;
    private final Parameter stowWindSpeed;
    private final Parameter cleanliness = parameter(
                    "cleanliness",
                    ONE,
                    1,
                    "Share of the light that dirt lets through, beyond what the optical efficiency holds")
            .range(0, 1)
            .tunable();

    private final LastArguments angles = new LastArguments(1);
    private double cosine;
    private double sine;
    private double trackingCosine;

    /** Takes the length of one collector in m, and start values; the distance between the rows' axes is in m. */
    public TroughMirrors(Design design, Signal collectorLength, double spacing, Weather weather) {
        this.weather = weather;
        this.collectorLength = collectorLength;
        width = parameter("apertureWidth", METRE, design.width, "Net aperture per metre of collector")
                .range(0.1, 20);
        focalDistance = parameter(
                        "focalDistance",
                        METRE,
                        design.focalDistance,
                        "Mean distance from mirror to receiver, for the end loss; 0 for none")
                .range(0, 10);
        opticalEfficiency = parameter(
                        "opticalEfficiency",
                        ONE,
                        design.efficiency,
                        "Share of the beam that the absorber takes in at normal incidence; its default is "
                                + design.origin)
                .range(0, 1)
                .tunable();
        glassAbsorption = parameter(
                        "glassAbsorption", ONE, design.glassAbsorption, "Share of the beam that the glass takes in")
                .range(0, 0.1);
        linear = parameter(
                        "modifierLinear",
                        ONE,
                        design.linear,
                        "a in the incidence modifier cos t + a t + b t^2, with t in rad")
                .range(-2, 2)
                .tunable();
        square = parameter("modifierSquare", ONE, design.square, "b in the incidence modifier")
                .range(-2, 2)
                .tunable();
        rowSpacing = parameter("rowSpacing", METRE, spacing, "Distance between the axes of two rows")
                .range(0.1, 1e4);
        shadowRatio = afterFormat1(parameter("shadowRatio", ONE, 1, "Width of a row's shadow over its net aperture")
                .range(1, 2));
        endRecovery = afterFormat1(parameter(
                        "endRecovery",
                        ONE,
                        0,
                        "Share of the collectors' ends at which a next collector catches the light")
                .range(0, 1));
        collectorGap = afterFormat1(parameter("collectorGap", METRE, 1, "Gap between two collectors in a row")
                .range(0, 100));
        stowAngle = afterFormat1(
                parameter("stowAngle", RADIAN, Math.PI, "Tracking angle beyond which the mirrors are stowed")
                        .range(0, Math.PI)
                        .tunable());
        stowWindSpeed =
                afterFormat1(parameter("stowWindSpeed", METRE_PER_SECOND, 100, "Wind in which the mirrors are stowed")
                        .range(0, 100)
                        .tunable());
    }

    /** What reaches the receiver in full focus before the optical efficiency, W/m. */
    public double beam() {
        // The kinks are in inputs, not in states, and need no smoothing.
        double angle = Math.abs(weather.incidenceAngle().value());
        double tracking = weather.trackingAngle().value();
        if (angles.differ(0, angle, tracking)) {
            cosine = Elementary.cos(angle);
            sine = Elementary.sin(angle);
            trackingCosine = Elementary.cos(tracking);
            angles.note(0, angle, tracking);
        }
        if (cosine <= 0
                || Math.abs(tracking) > stowAngle.value()
                || weather.windSpeed().value() > stowWindSpeed.value()) {
            return 0;
        }
        double modifier = cosine + angle * (linear.value() + angle * square.value());
        double overshoot = focalDistance.value() * sine;
        double caught = endRecovery.value() * Math.max(0, overshoot - collectorGap.value() * cosine);
        double withinEnds = 1 - (overshoot - caught) / (cosine * collectorLength.value());
        double sunlitWidth = Math.min(width.value(), rowSpacing.value() * trackingCosine / shadowRatio.value());
        return Math.max(0, weather.dni().value())
                * Math.max(0, modifier)
                * Math.max(0, withinEnds)
                * Math.max(0, sunlitWidth)
                * cleanliness.value();
    }

    /** The share of the beam that the absorber takes in. */
    public double absorberShare() {
        return opticalEfficiency.value();
    }

    /** The share of the beam that the glass takes in. */
    public double glassShare() {
        return glassAbsorption.value();
    }

    /** Net aperture per metre of collector, m. */
    public double width() {
        return width.value();
    }

    /**
     * Start values, as the parameters describe them.
     *
     * @param origin where the optical efficiency comes from
     */
    public record Design(
            double width,
            double focalDistance,
            double efficiency,
            double glassAbsorption,
            double linear,
            double square,
            String origin) {}
}
