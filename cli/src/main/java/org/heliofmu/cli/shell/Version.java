package org.heliofmu.cli.shell;

import java.util.ResourceBundle;
import org.heliofmu.Internal;
import picocli.CommandLine.IVersionProvider;

/** The version that the build wrote. */
@Internal
public final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "heliofmu " + ResourceBundle.getBundle("org.heliofmu.cli.build").getString("version")
        };
    }
}
