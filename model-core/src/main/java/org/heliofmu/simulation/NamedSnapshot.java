package org.heliofmu.simulation;

import java.util.Map;

/**
 * A {@link Snapshot}'s values and texts under names, which mean the same after the model has gained variables.
 *
 * @param structure the structural options; an enumeration's items count from 1
 * @param numbers the parameters, inputs, states and modes; {@code #time}, {@code #tolerance} and {@code #stage}; and for
 *     a real input {@code u} the terms of its polynomial in time, {@code u#0} to {@code u#3}, where they are not zero
 */
public record NamedSnapshot(
        String model, Map<String, Double> structure, Map<String, Double> numbers, Map<String, String> texts) {}
