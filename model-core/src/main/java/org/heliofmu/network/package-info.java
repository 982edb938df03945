/** Plants as flow diagrams: parts are declared, and then connected by lines, circuits, shafts, heat flows and loops. */
@NullMarked
package org.heliofmu.network;

import org.jspecify.annotations.NullMarked;
