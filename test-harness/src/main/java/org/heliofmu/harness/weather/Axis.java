package org.heliofmu.harness.weather;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;

/**
 * The axis about which collectors follow the sun, with no limit to their turn and no backtracking.
 *
 * @param azimuth the bearing of its lower end, degrees from north through east
 * @param tilt degrees from the horizontal
 */
public record Axis(double azimuth, double tilt) {
    /** The tracking angle is positive towards the west. */
    public static final Axis NORTH_SOUTH = new Axis(180, 0);

    /** The tracking angle is positive towards the south. */
    public static final Axis EAST_WEST = new Axis(90, 0);

    private static final Pattern ANGLES =
            Pattern.compile("(" + Numbers.DECIMAL + ")(?:deg)?(?:\\h*+,\\h*+(" + Numbers.DECIMAL + ")(?:deg)?)?");

    public Axis {
        if (!(Math.abs(azimuth) <= 360 && tilt >= 0 && tilt <= 90)) {
            throw new BadInputException("an axis has an azimuth of -360 to 360 degrees and a tilt of 0 to 90, not "
                    + Numbers.exact(azimuth) + " and " + Numbers.exact(tilt));
        }
    }

    /** Reads {@code north-south}, {@code east-west}, {@code ns}, {@code ew} or {@code AZIMUTH[,TILT]}. */
    public static Axis parse(String text) {
        if (Names.alike(text, "north-south") || Names.alike(text, "ns")) {
            return NORTH_SOUTH;
        }
        if (Names.alike(text, "east-west") || Names.alike(text, "ew")) {
            return EAST_WEST;
        }
        Matcher angles = ANGLES.matcher(text.strip());
        if (!angles.matches()) {
            throw new BadInputException(
                    "--axis " + Names.quote(text) + " is neither a name nor AZIMUTH[,TILT] in degrees"
                            + Names.hint(text, List.of("north-south", "east-west")));
        }
        return new Axis(
                Double.parseDouble(angles.group(1)), angles.group(2) == null ? 0 : Double.parseDouble(angles.group(2)));
    }

    /** Between the sun and the aperture's normal, rad: what is left of the sun's direction along the axis. */
    double incidence(Sun sun) {
        double along = ahead(sun) * Math.cos(Math.toRadians(tilt))
                - Math.sin(sun.elevation()) * Math.sin(Math.toRadians(tilt));
        return Math.asin(Math.min(1, Math.abs(along)));
    }

    /** The aperture's turn from facing up, rad; positive to the right, looking towards the axis's azimuth. */
    double tracking(Sun sun) {
        double right = Math.cos(sun.elevation()) * Math.sin(sun.azimuth() - Math.toRadians(azimuth));
        double up = ahead(sun) * Math.sin(Math.toRadians(tilt))
                + Math.sin(sun.elevation()) * Math.cos(Math.toRadians(tilt));
        return Math.atan2(right, up);
    }

    /** For messages. */
    String label() {
        if (equals(NORTH_SOUTH) || equals(EAST_WEST)) {
            return equals(NORTH_SOUTH) ? "a north-south axis" : "an east-west axis";
        }
        return "an axis at azimuth " + Numbers.exact(azimuth) + " and tilt " + Numbers.exact(tilt);
    }

    private double ahead(Sun sun) {
        return Math.cos(sun.elevation()) * Math.cos(sun.azimuth() - Math.toRadians(azimuth));
    }
}
