/**
 * The files of SSP 1.0 (System Structure and Parameterization): .ssp, .ssd, .ssv and .ssm.
 *
 * <p><b>Components</b> are FMUs at relative paths, of either interface, or nested systems written in place.
 *
 * <p><b>Connections</b> carry Reals, Integers, Booleans and enumerations, whose items are matched by name. An Integer
 * may join an enumeration. A declared {@code local} connector may be a source. A parameter can be fed by a system's
 * parameter, or at the start by a calculated one.
 *
 * <p><b>Units</b> are converted, unless {@code suppressUnitConversion} is set or only one end has a unit.
 *
 * <p><b>Transformations</b> are linear ones, applied after the units, and mappings of discrete values.
 *
 * <p><b>Parameter bindings</b> are inline or in {@code .ssv} files, with prefixes and with inline or {@code .ssm}
 * mappings. With a mapping, only the mapped values apply. Later bindings override earlier ones, outer ones override
 * inner ones, and {@code --set} overrides all. A value for an unknown name is skipped with a note.
 *
 * <p>{@code DefaultExperiment} gives the start and stop time. Our master reads its own step from the annotation
 * {@code <HeliofmuMaster maximumStepSize="0.1"/>}, and falls back on OMSimulator's. For OMSimulator's sake the examples
 * bind a value to each input, and state its step and tolerances in an annotation.
 *
 * <p>A system may have 200 components that unpack to 4 GiB, 5,000 connections of which 500 feed back, and 1,000
 * bindings with 200,000 values in 256 MiB.
 */
@NullMarked
package org.heliofmu.harness.ssp;

import org.jspecify.annotations.NullMarked;
