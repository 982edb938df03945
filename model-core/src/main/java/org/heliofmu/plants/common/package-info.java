/** What several models of the catalogue share. */
@NullMarked
package org.heliofmu.plants.common;

import org.jspecify.annotations.NullMarked;
