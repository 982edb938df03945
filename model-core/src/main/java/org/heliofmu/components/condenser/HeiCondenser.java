package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.LastArguments;

/**
 * A condenser whose heat transfer is static, with the makers' corrections in the manner of the Heat Exchange Institute
 * (El Hefni and Bouskela 2019, section 9.7, with two misprints mended):
 *
 * <pre>
 * U = referenceCoefficient cleanliness k(Ti) / k(Tref) sqrt(m / mref),   k = 52 + 3.3 t - 0.05 t^2, t in degC
 * Tsat - To = (Tsat - Ti) exp(-U A / (m cp))</pre>
 *
 * <p>Its steady state is that of their static model; only the shell stores anything. Above 33 degC, where k has its peak,
 * k is held. Without cooling water no heat passes.
 */
public final class HeiCondenser extends Condenser {
    private static final double WARMEST_CELSIUS = 33;

    /** Keeps the number of transfer units finite at rest, as a share of the reference flow. */
    private static final double LEAST_FLOW = 1e-12;

    private final Water water;
    private final CoolingWater cooling;
    private final Parameter area;
    private final Parameter referenceCoefficient;
    private final Parameter referenceFlow;
    private final Parameter referenceTemperature;
    private final Parameter cleanliness = parameter(
                    "cleanliness", ONE, 1, "Cleanliness of the tubes, relative to the reference point")
            .range(0, 2)
            .tunable();
    private final Output coefficient = output(
                    "coefficient", WATT_PER_SQUARE_METRE_KELVIN, "Overall heat transfer coefficient")
            .local();
    private final Output outletEnthalpy = output(
                    "outletEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the cooling water at its outlet")
            .local();
    private final WaterState supply = new WaterState();
    private final Transport scratch = new Transport();
    private final LastArguments lastSupply = new LastArguments(1);
    private double supplyCapacity;

    /**
     * The start values of the tubes' parameters.
     *
     * @param area m2
     * @param coefficient W/(m2 K), with cooling water of this flow in kg/s and temperature in K
     */
    public record Rating(double area, double coefficient, double flow, double temperature) {
        /** Data to be named one by one. */
        public Rating() {
            this(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }

        public Rating area(double value) {
            return new Rating(value, coefficient, flow, temperature);
        }

        public Rating coefficient(double value) {
            return new Rating(area, value, flow, temperature);
        }

        public Rating flow(double value) {
            return new Rating(area, coefficient, value, temperature);
        }

        public Rating temperature(double value) {
            return new Rating(area, coefficient, flow, value);
        }
    }

    /** Takes a shell that has not been added anywhere. */
    public HeiCondenser(Water water, EquilibriumVessel shell, Rating rating, CoolingWater cooling) {
        super(shell);
        this.water = water;
        this.cooling = cooling;
        area = parameter("area", SQUARE_METRE, rating.area, "Surface of the tubes")
                .positive();
        referenceCoefficient = parameter(
                        "referenceCoefficient",
                        WATT_PER_SQUARE_METRE_KELVIN,
                        rating.coefficient,
                        "Overall coefficient at the reference point")
                .positive();
        referenceFlow = parameter(
                        "referenceFlow",
                        KILOGRAM_PER_SECOND,
                        rating.flow,
                        "Flow of cooling water at the reference point")
                .positive();
        referenceTemperature = parameter(
                        "referenceTemperature",
                        KELVIN,
                        rating.temperature,
                        "Inlet temperature of the cooling water at the reference point")
                .range(273.15, 373.15);
    }

    @Override
    double cool() {
        double p = cooling.pressure().value();
        double h = cooling.enthalpy().value();
        double flow = Math.abs(cooling.flow().value());
        double floored = flow + LEAST_FLOW * referenceFlow.value();
        if (lastSupply.differ(0, p, h)) {
            lastSupply.forget();
            water.state(p, h, supply);
            supplyCapacity = water.heatCapacity(p, h, scratch);
            lastSupply.note(0, p, h);
        }
        coefficient.set(referenceCoefficient.value()
                * cleanliness.value()
                * correction(supply.temperature)
                / correction(referenceTemperature.value())
                * Math.sqrt(floored / referenceFlow.value()));
        double midway = h + warming(floored, supplyCapacity) / 2;
        double rise = warming(floored, water.heatCapacity(p, midway, scratch));
        outletEnthalpy.set(h + rise);
        return flow * rise;
    }

    /** Of the cooling water along the tubes, J/kg, for its flow and a heat capacity. */
    private double warming(double flow, double heatCapacity) {
        double units = coefficient.value() * area.value() / (flow * heatCapacity);
        return heatCapacity * (shell().temperature() - supply.temperature) * (1 - Elementary.exp(-units));
    }

    private static double correction(double temperature) {
        // 273.16 is not a slip: the ThermoSysPro library converts to degC so.
        double t = Math.min(WARMEST_CELSIUS, temperature - 273.16);
        return -0.05 * t * t + 3.3 * t + 52;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(heatFlow());
    }
}
