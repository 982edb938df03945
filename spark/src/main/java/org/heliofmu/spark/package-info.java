/**
 * Spreads the runs of a sweep over Spark. It knows nothing of FMUs and links to no other module: it is given files and
 * the name of a class in them that turns a run's number into a line. It uses only what Spark 3.5 and 4 have alike for
 * Java, whatever their Scala, so that a cluster's own {@code spark-submit} can start it.
 */
@NullMarked
package org.heliofmu.spark;

import org.jspecify.annotations.NullMarked;
