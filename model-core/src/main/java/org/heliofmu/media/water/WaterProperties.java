package org.heliofmu.media.water;

/** How a model computes water and steam. */
public enum WaterProperties {
    /** Spline tables fitted to IAPWS-IF97: the fast choice. */
    TABLES,

    /** The equations of IAPWS-IF97 themselves: the reference. */
    IF97;

    /** Describes a model's structural option of this type. */
    public static final String MEANING = "Properties of water: spline tables of IAPWS-IF97, or its own equations";

    /** A new instance, for one model. It refuses a state outside IAPWS-IF97. */
    public Water create() {
        return create(WaterRange.IF97);
    }

    private Water create(WaterRange range) {
        return this == TABLES ? new TabulatedWater(range) : new If97Water(range);
    }

    /**
     * The same within IAPWS-IF97, but beyond it water freezes, ice sublimes and steam goes on as an ideal gas. A model
     * that takes this should warn when it goes there.
     */
    public Water continued() {
        return create(WaterRange.CONTINUED);
    }
}
