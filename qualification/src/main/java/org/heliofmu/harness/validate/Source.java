package org.heliofmu.harness.validate;

/**
 * A publication or a set of data.
 *
 * @param label what the table calls it, such as "Eborn 2001"
 * @param citation the full reference
 */
public record Source(String label, String citation) {
    static final Source BONILLA = new Source(
            "Bonilla 2013",
            "J. Bonilla, L. J. Yebra, S. Dormido and E. Zarza, Modeling and Simulation of Two-Phase Flow Evaporators"
                    + " for Parabolic-Trough Solar Thermal Power Plants, CIEMAT, 2013.");

    static final Source THERMOSYSPRO = new Source(
            "ThermoSysPro 3.2",
            "EDF, ThermoSysPro 3.2: the solutions stored with the library's examples of the cases of El Hefni and Bouskela.");

    static final Source EBORN = new Source(
            "Eborn 2001",
            "J. Eborn, On Model Libraries for Thermo-hydraulic Applications, doctoral thesis, Lund Institute of"
                    + " Technology, 2001.");

    static final Source EL_HEFNI = new Source(
            "El Hefni 2019",
            "B. El Hefni and D. Bouskela, Modeling and Simulation of Thermal Power Plants with ThermoSysPro, Springer, 2019.");

    static final Source ALTES_BUCH = new Source(
            "Altés Buch 2014",
            "Q. Altés Buch, thesis on the dynamic modelling of a steam Rankine cycle for concentrated solar power, University of Liège, 2014.");

    /** Stands for the source of an invariant, which has none. */
    static final Source OURS = new Source("our own check", "Our own checks of the models, which no publication backs.");

    /** The same source, with the table, page or chapter in its label. */
    Source at(String place) {
        return new Source(label + ", " + place, citation);
    }
}
