/** What all commands share: their base class, the console, the exit status and the supervised process. */
@NullMarked
package org.heliofmu.cli.shell;

import org.jspecify.annotations.NullMarked;
