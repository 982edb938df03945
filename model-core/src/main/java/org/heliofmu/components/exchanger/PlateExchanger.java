package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.WATT_PER_METRE_KELVIN;

import org.heliofmu.correlations.Nusselt;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;

/**
 * A pack of plates between two streams in counter-flow, with films after Dittus and Boelter (El Hefni and Bouskela 2019,
 * section 9.6). One segment is the book's static exchanger, here with its hold-up; several are its dynamic one.
 *
 * <p>Water loses pressure by the book's law, which was fitted to one make of plate and to liquid; each side has a factor
 * on it. The drop of a {@link WaterStream} is then only a guess.
 */
public final class PlateExchanger extends LogMeanExchanger {
    /** m: that of the plates for which the law of friction holds. */
    private static final double HYDRAULIC_DIAMETER = 0.0356951;

    /** J/(m3 K), of steel. */
    private static final double METAL_HEAT_CAPACITY = 3.9e6;

    private final double area;
    private final Parameter thickness;
    private final Parameter conductivity;

    /**
     * The pack.
     *
     * @param plates at least 3; the outer two pass no heat
     * @param plateArea m2
     * @param thickness m
     * @param conductivity W/(m K)
     */
    public record Pack(int plates, double plateArea, double thickness, double conductivity) {
        public Pack {
            if (plates < 3) {
                throw new ModelException("A plate exchanger needs at least 3 plates, not " + plates);
            }
        }

        double area() {
            return (plates - 2) * plateArea;
        }

        double channels() {
            return (plates - 1) / 2.0;
        }

        Film film() {
            double crossSection = channels() * Math.PI / 4 * HYDRAULIC_DIAMETER * HYDRAULIC_DIAMETER;
            return new ChannelFilm(Nusselt::dittusBoelter, area(), crossSection, HYDRAULIC_DIAMETER, 1);
        }
    }

    /** Of so many segments, at least 1. */
    public PlateExchanger(int segments, Pack pack, Stream hot, Stream cold) {
        this(segments, pack, hot, new PlateFriction(pack.channels()), cold, new PlateFriction(pack.channels()));
    }

    private PlateExchanger(
            int segments, Pack pack, Stream hot, PlateFriction hotFriction, Stream cold, PlateFriction coldFriction) {
        super(
                side(segments, hot, hotFriction),
                pack.film(),
                side(segments, cold, coldFriction),
                pack.film(),
                pack.plates * pack.plateArea * pack.thickness * METAL_HEAT_CAPACITY);
        if (hot instanceof WaterStream) {
            add("hotFriction", hotFriction);
        }
        if (cold instanceof WaterStream) {
            add("coldFriction", coldFriction);
        }
        area = pack.area();
        thickness = parameter("thickness", METRE, pack.thickness, "Thickness of a plate")
                .range(1e-5, 0.1);
        conductivity = parameter(
                        "conductivity", WATT_PER_METRE_KELVIN, pack.conductivity, "Thermal conductivity of the plates")
                .range(0.01, 1e3);
    }

    private static Side side(int segments, Stream stream, PlateFriction friction) {
        return stream instanceof WaterStream water
                ? new WaterSide(segments + 1, water, friction)
                : stream.side(segments + 1);
    }

    @Override
    double wallResistance() {
        return thickness.value() / (conductivity.value() * area);
    }
}
