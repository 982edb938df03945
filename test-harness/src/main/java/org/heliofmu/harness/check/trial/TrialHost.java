package org.heliofmu.harness.check.trial;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.check.rules.Interface;
import org.heliofmu.harness.process.ParentProcess;
import org.jspecify.annotations.Nullable;

/** The child process. It reads the names of an interface and a trial from each line, and answers with messages. */
final class TrialHost {
    private final ParentProcess parent;
    private final Path folder;
    private final ModelDescription model;
    private @Nullable Subject subject;
    private @Nullable Message last;

    private TrialHost(ParentProcess parent, Path folder) throws IOException {
        this.parent = parent;
        this.folder = folder;
        try (InputStream in = Files.newInputStream(folder.resolve(DescriptionXml.FILE_NAME))) {
            model = ModelDescription.read(in, DescriptionXml.FILE_NAME);
        }
    }

    /** Takes the token, and the folder of the unpacked FMU. */
    public static void main(String[] arguments) throws IOException {
        var parent = new ParentProcess(arguments[0]);
        parent.serve(new TrialHost(parent, Path.of(arguments[1]))::answer);
    }

    private void answer(String request) {
        String[] words = request.split(" ", 2);
        Interface declared = Interface.allOf(model).get(Integer.parseInt(words[0]));
        if (subject == null || !subject.declared().equals(declared)) {
            subject = new Subject(folder, model, declared, this::send);
        }
        subject.undergo(Trial.valueOf(words[1]));
        send(new Message(Message.Kind.DONE, ""));
    }

    private synchronized void send(Message message) {
        if (message.kind() == Message.Kind.CALL && message.equals(last)) {
            return;
        }
        last = message;
        parent.send(message.line());
    }
}
