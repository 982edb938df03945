/**
 * The goals of docs/guide/maven.md. Each runs a heliofmu command in a child process, so that no model or FMU can crash or
 * hang Maven.
 */
@NullMarked
package org.heliofmu.maven;

import org.jspecify.annotations.NullMarked;
