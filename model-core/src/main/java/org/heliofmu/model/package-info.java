/**
 * What a model is written with: components that declare variables and give equations.
 *
 * <p>A model without a network can override {@code diagram()}, which places names on a grid of at most 30 by 30.
 */
@NullMarked
package org.heliofmu.model;

import org.jspecify.annotations.NullMarked;
