/** The commands that give evidence on FMUs: check, hosts, verify, regenerate, validate, bench and stress. */
@NullMarked
package org.heliofmu.cli.qualify;

import org.jspecify.annotations.NullMarked;
