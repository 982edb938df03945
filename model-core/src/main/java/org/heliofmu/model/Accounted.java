package org.heliofmu.model;

/**
 * A part that stores mass or energy, or exchanges them with the world outside its model. A plant sums these into its
 * balances. A part that is accounted answers for its own parts too.
 */
public interface Accounted {
    /** kg. A liquid that fills a rigid circuit does not count. */
    default double storedMass() {
        return 0;
    }

    /** Of fluid and metal, from 0 degC, J. */
    default double storedEnergy() {
        return 0;
    }

    /** Adds what now crosses the model's boundary here. It is called after the part's equations. */
    default void account(Accounts accounts) {}

    /** Whether {@link #account} may tell of fluid that enters or leaves the model. */
    default boolean exchangesMass() {
        return false;
    }
}
