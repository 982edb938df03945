package org.heliofmu.media.gas;

/**
 * The five gases of a {@link FlueGas}, with the nine-term fits of McBride, Zehe and Gordon (NASA/TP-2002-211556) for 200 to
 * 1000 K and for 1000 to 6000 K. The numbers are those of NASA's CEA, under the Apache License 2.0.
 */
@SuppressWarnings("ImmutableEnumChecker") // The fits are not written after the constructor.
public enum Species {
    // spotless:off
    NITROGEN(0.0280134, new double[] {
        2.210371497e4, -3.81846182e2, 6.08273836, -8.53091441e-3, 1.384646189e-5,
        -9.62579362e-9, 2.519705809e-12, 7.10846086e2, -1.076003744e1,
        5.87712406e5, -2.239249073e3, 6.06694922, -6.1396855e-4, 1.491806679e-7,
        -1.923105485e-11, 1.061954386e-15, 1.283210415e4, -1.586640027e1,
    }),
    OXYGEN(0.0319988, new double[] {
        -3.42556342e4, 4.84700097e2, 1.119010961, 4.29388924e-3, -6.83630052e-7,
        -2.0233727e-9, 1.039040018e-12, -3.39145487e3, 1.84969947e1,
        -1.037939022e6, 2.344830282e3, 1.819732036, 1.267847582e-3, -2.188067988e-7,
        2.053719572e-11, -8.19346705e-16, -1.689010929e4, 1.738716506e1,
    }),
    WATER(0.01801528, new double[] {
        -3.94796083e4, 5.75573102e2, 9.31782653e-1, 7.22271286e-3, -7.34255737e-6,
        4.95504349e-9, -1.336933246e-12, -3.30397431e4, 1.724205775e1,
        1.034972096e6, -2.412698562e3, 4.64611078, 2.291998307e-3, -6.83683048e-7,
        9.42646893e-11, -4.82238053e-15, -1.384286509e4, -7.97814851,
    }),
    CARBON_DIOXIDE(0.0440095, new double[] {
        4.94365054e4, -6.26411601e2, 5.30172524, 2.503813816e-3, -2.127308728e-7,
        -7.68998878e-10, 2.849677801e-13, -4.52819846e4, -7.04827944,
        1.176962419e5, -1.788791477e3, 8.29152319, -9.22315678e-5, 4.86367688e-9,
        -1.891053312e-12, 6.33003659e-16, -3.90835059e4, -2.652669281e1,
    }),
    SULPHUR_DIOXIDE(0.0640638, new double[] {
        -5.31084214e4, 9.09031167e2, -2.356891244, 2.204449885e-2, -2.510781471e-5,
        1.446300484e-8, -3.36907094e-12, -4.11375208e4, 4.045512519e1,
        -1.127640116e5, -8.25226138e2, 7.61617863, -1.99932761e-4, 5.65563143e-8,
        -5.45431661e-12, 2.918294102e-16, -3.35130869e4, -1.655776085e1,
    });
    // spotless:on

    /** J/(mol K): the value that the fits were made with. */
    private static final double MOLAR_CONSTANT = 8.314510;

    /** kg/mol. */
    final double molarMass;

    /** J/(kg K). */
    final double gasConstant;

    /** For a kilogram, with enthalpy and entropy counted from {@link FlueGas#DATUM}. */
    final double[] fit;

    Species(double molarMass, double[] published) {
        this.molarMass = molarMass;
        gasConstant = MOLAR_CONSTANT / molarMass;
        fit = new double[NineTerms.SIZE];
        for (int i = 0; i < fit.length; i++) {
            fit[i] = gasConstant * published[i];
        }
        NineTerms.countFrom(fit, FlueGas.DATUM);
    }
}
