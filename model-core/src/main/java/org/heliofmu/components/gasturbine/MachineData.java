package org.heliofmu.components.gasturbine;

/**
 * The start values of the parameters of a {@link Compressor} or a {@link CombustionTurbine}.
 *
 * @param pressureRatio of outlet to inlet, at the nominal point
 * @param efficiency isentropic, there
 */
public record MachineData(double pressureRatio, double efficiency, EfficiencyMap map) {}
