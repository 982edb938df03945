/** What all modules share. */
@NullMarked
package org.heliofmu;

import org.jspecify.annotations.NullMarked;
