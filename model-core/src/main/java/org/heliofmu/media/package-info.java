/** What parts need to know of any fluid. */
@NullMarked
package org.heliofmu.media;

import org.jspecify.annotations.NullMarked;
