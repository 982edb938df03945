/**
 * Plants as flow diagrams: parts are declared, and then connected by lines, circuits, shafts, heat flows and loops.
 *
 * <p>In a line, volumes alternate with elements. Two volumes may follow each other if one has friction or stores no
 * mass. A volume that stores no mass, such as a side of oil, takes the flow of the one element in its stretch of the
 * line and the pressure of the nearest vessel. Lines may branch and join there.
 *
 * <p><b>First guesses.</b> A volume whose data give no pressure or enthalpy takes them from its line's {@code at(...)},
 * from an adjacent turbine's design point, or from its nearest neighbour. The model's own {@code guess()} overrides
 * them.
 *
 * <p>A {@code Subsystem} connects a group of parts in the same way, and offers some of their ports to its owner. {@code
 * OilBoiler}, {@code ForcedCirculationBoiler}, {@code OnceThroughControl}, {@code ReheatBlock} and {@code SaltStorage}
 * are subsystems that any plant may use. A {@code Sizing} computes their parts' parameters from a few of the owner's.
 */
@NullMarked
package org.heliofmu.network;

import org.jspecify.annotations.NullMarked;
