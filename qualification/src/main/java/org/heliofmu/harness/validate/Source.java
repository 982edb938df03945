package org.heliofmu.harness.validate;

import org.heliofmu.plants.common.Sources;

/**
 * A publication or a set of data.
 *
 * @param label what the table calls it, such as "Eborn 2001"
 * @param citation the full reference
 */
public record Source(String label, String citation) {
    static final Source BONILLA = new Source("Bonilla 2013", Sources.BONILLA);

    static final Source THERMOSYSPRO = new Source(
            "ThermoSysPro 3.2",
            "EDF, ThermoSysPro 3.2: the solutions stored with the library's examples of the cases of El Hefni and Bouskela.");

    static final Source EBORN = new Source(
            "Eborn 2001",
            "J. Eborn, On Model Libraries for Thermo-hydraulic Applications, doctoral thesis, Lund Institute of"
                    + " Technology, 2001.");

    static final Source EL_HEFNI = new Source("El Hefni 2019", Sources.EL_HEFNI);

    static final Source ALTES_BUCH = new Source("Altés Buch 2014", Sources.ALTES_BUCH);

    /** Stands for the source of an invariant, which has none. */
    static final Source OURS = new Source("our own check", "Our own checks of the models, which no publication backs.");

    /** The same source, with the table, page or chapter in its label. */
    Source at(String place) {
        return new Source(label + ", " + place, citation);
    }
}
