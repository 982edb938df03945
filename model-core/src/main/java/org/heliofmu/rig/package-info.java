/** Checks for parts and models, ours and a user's. They need no test framework, and fail by an AssertionError. */
@NullMarked
package org.heliofmu.rig;

import org.jspecify.annotations.NullMarked;
