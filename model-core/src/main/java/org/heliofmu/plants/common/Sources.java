package org.heliofmu.plants.common;

/** Publications that several models cite. */
public final class Sources {
    public static final String ALTES_BUCH =
            "Q. Altés Buch, thesis on the dynamic modelling of a steam Rankine cycle for concentrated solar power, University of Liège, 2014.";
    public static final String BONILLA =
            "J. Bonilla, L. J. Yebra, S. Dormido and E. Zarza, Modeling and Simulation of Two-Phase Flow Evaporators for Parabolic-Trough Solar Thermal Power Plants, CIEMAT, 2013.";
    public static final String EL_HEFNI =
            "B. El Hefni and D. Bouskela, Modeling and Simulation of Thermal Power Plants with ThermoSysPro, Springer, 2019.";
    public static final String NASA_GASES =
            "B. J. McBride, M. J. Zehe and S. Gordon, NASA/TP-2002-211556, and R. A. Svehla, NASA TM-4647: the properties of the gases, as published with NASA's CEA under the Apache License 2.0.";
    public static final String FORRISTALL =
            "R. Forristall, Heat Transfer Analysis and Modeling of a Parabolic Trough Solar Receiver Implemented in Engineering Equation Solver, NREL/TP-550-34169, 2003.";

    public static final String WAGNER_GILMAN =
            "M. J. Wagner and P. Gilman, Technical Manual for the SAM Physical Trough Model, NREL/TP-5500-51825, 2011.";

    private Sources() {}
}
