package org.heliofmu.components.pipe;

import org.heliofmu.media.water.MeanDensity;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;

/**
 * Cells with the mean density between their faces (Bonilla et al. 2013, section 6.7.1), each at its own pressure.
 *
 * <p>A face has the mean enthalpy of its two cells, and an end of the pipe that of its one. As published, both faces are
 * taken to move with the cell's own enthalpy. They do not, so mass and energy are not conserved exactly.
 */
final class MeanDensityCells extends Cells {
    private final MeanDensity mean;
    private final WaterState cell = new WaterState();
    private final double[] byPressure = new double[count];
    private final double[] byEnthalpy = new double[count];
    private final double[] massGain = new double[count];
    private final double[] energyGain = new double[count];

    MeanDensityCells(int count, Water water) {
        super(count, water);
        mean = new MeanDensity(water);
    }

    @Override
    protected void properties() {
        haveMoved = true;
        double[] p = pressure.values();
        double[] h = enthalpy.values();
        for (int i = 0; i < count; i++) {
            water.state(p[i], h[i], cell);
            temperature.values()[i] = cell.temperature;
            quality.values()[i] = PhaseShares.finite(cell.quality);
            mean.evaluate(p[i], (h[Math.max(i - 1, 0)] + h[i]) / 2, (h[i] + h[Math.min(i + 1, count - 1)]) / 2);
            density.values()[i] = mean.value;
            byPressure[i] = mean.byPressure;
            byEnthalpy[i] = mean.byStartEnthalpy + mean.byEndEnthalpy;
        }
    }

    @Override
    void takeGains() {
        double[] h = enthalpy.values();
        double[] rho = density.values();
        for (int i = 0; i < count; i++) {
            double filling = massGain[i] / cellVolume;
            double heating = energyGain[i] / cellVolume - h[i] * filling;
            double pressureRate =
                    (rho[i] * filling - byEnthalpy[i] * heating) / (rho[i] * byPressure[i] + byEnthalpy[i]);
            pressure.rates()[i] = pressureRate;
            enthalpy.rates()[i] = (heating + pressureRate) / rho[i];
        }
    }

    @Override
    double[] massGain() {
        return massGain;
    }

    @Override
    double[] energyGain() {
        return energyGain;
    }
}
