package org.heliofmu;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says that in this class's source file no array or element of one is null and no index leaves its array, whatever a model
 * or an importer does, so that an FMU need not check. The JVM still does, in every test. It has no effect on a class outside the library.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface InBounds {
    /** The proof, in a sentence. */
    String value();
}
