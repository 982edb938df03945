package org.heliofmu.components.pipe;

/**
 * A335 P22 (10CrMo910), the steel of the DISS absorbers. The heat capacity is linear between the values tabulated by
 * Bonilla et al. (2013), chapter 5, and constant beyond them.
 */
public final class ChromeMolySteel implements Metal {
    /** The first span ends at -100 degC, and reaches down without limit, as the last one reaches up. */
    private static final double FIRST_START = 73.15;

    private static final double SPACING = 100;
    private static final int SPANS = 9;

    /** J/(kg K), at the start of each span. The printed value for 20 degC lies on the line between its neighbours. */
    private final double[] capacity = {423, 423, 456, 479, 499, 517, 536, 558, 597};

    private final double[] slope = new double[SPANS];
    private final double[] energy = new double[SPANS];

    /** Integrates the table. */
    public ChromeMolySteel() {
        energy[0] = -SPACING * (capacity[0] + (capacity[1] + capacity[2]) / 2);
        for (int i = 1; i < SPANS; i++) {
            slope[i - 1] = (capacity[i] - capacity[i - 1]) / SPACING;
            energy[i] = energy[i - 1] + SPACING * (capacity[i - 1] + capacity[i]) / 2;
        }
    }

    @Override
    public double heatCapacity(double temperature) {
        int span = span(temperature);
        return capacity[span] + slope[span] * beyond(span, temperature);
    }

    @Override
    public double energy(double temperature) {
        int span = span(temperature);
        double beyond = beyond(span, temperature);
        return energy[span] + beyond * (capacity[span] + slope[span] * beyond / 2);
    }

    /** Finds each cell's span once. */
    @Override
    public void store(double[] temperatures, double mass, double[] energies, double[] capacities) {
        double[] starts = capacity;
        double[] slopes = slope;
        double[] sums = energy;
        for (int i = 0, cells = temperatures.length; i < cells; i++) {
            int span = span(temperatures[i]);
            double beyond = beyond(span, temperatures[i]);
            double first = starts[span];
            double rise = slopes[span] * beyond;
            energies[i] = mass * (sums[span] + beyond * (first + rise / 2));
            capacities[i] = mass * (first + rise);
        }
    }

    private static int span(double temperature) {
        return Math.max(0, Math.min(SPANS - 1, (int) ((temperature - FIRST_START) * (1 / SPACING))));
    }

    private static double beyond(int span, double temperature) {
        return temperature - (FIRST_START + SPACING * span);
    }
}
