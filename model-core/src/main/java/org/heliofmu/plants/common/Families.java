package org.heliofmu.plants.common;

import org.heliofmu.Internal;

/** The names of the catalogue's families, besides that of the solar plants; see {@link org.heliofmu.model.Model#family()}. */
@Internal
public final class Families {
    /** The fired plants, and the pressurizer of the same book. */
    public static final String FIRED = "fired";

    private Families() {}
}
