package org.heliofmu.fmi.slave;

import java.util.function.Supplier;
import org.heliofmu.simulation.Simulation;

/**
 * One of the models in a library.
 *
 * @param guid that of its model description, by which an importer chooses it
 * @param simulations makes a new simulation for each instance
 */
public record ExportedModel(String guid, Supplier<Simulation> simulations, Presentation presentation) {
    /** Presented as it was declared. */
    public ExportedModel(String guid, Supplier<Simulation> simulations) {
        this(guid, simulations, Presentation.PLAIN);
    }
}
