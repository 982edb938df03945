package org.heliofmu.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.stress.files.Commands;
import org.heliofmu.harness.stress.files.FileCampaign;

/** The child process of {@code stress files}, which runs the commands. */
final class CommandServer {
    private CommandServer() {}

    public static void main(String[] arguments) throws IOException {
        FileCampaign.serve(arguments, words -> {
            var out = new StringWriter();
            var err = new StringWriter();
            int status = Heliofmu.run(
                    new FmuCache(Path.of("cache")),
                    false,
                    new PrintWriter(out, true),
                    new PrintWriter(err, true),
                    words.toArray(String[]::new));
            return new Commands.Reply(status, out.toString(), err.toString());
        });
    }
}
