/** The field, the dispatch and the books of the plant with storage. */
@NullMarked
package org.heliofmu.plants.commercial;

import org.jspecify.annotations.NullMarked;
