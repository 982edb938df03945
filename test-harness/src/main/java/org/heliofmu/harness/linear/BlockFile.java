package org.heliofmu.harness.linear;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.builder.describe.ModelicaNames;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.ResultFile;

/** The forms in which a linear model runs in other tools. The model is named after its file. */
enum BlockFile {
    MO,
    FMU;

    /** By the file's extension; empty if that is another. */
    static Optional<BlockFile> of(Path file) {
        String extension = FilenameUtils.getExtension(String.valueOf(file.getFileName()));
        Optional<BlockFile> format = Arrays.stream(values())
                .filter(one -> one.name().equalsIgnoreCase(extension))
                .findAny();
        if (format.isPresent()
                && !(name(file).matches("[A-Za-z]\\w*")
                        && new ModelicaNames(ModelicaBlock.NAMES)
                                .claim(name(file))
                                .equals(name(file)))) {
            throw new BadInputException("a block cannot be named " + Names.quote(name(file))
                    + ": use a letter, then letters, digits and underscores, and no word that Modelica or the block"
                    + " itself uses");
        }
        return format;
    }

    void write(Path file, Finding finding, Listener listener) {
        if (this == MO) {
            ResultFile.write(file, ModelicaBlock.text(name(file), finding));
        } else {
            ResultFile.write(file, FmuBlock.bytes(name(file), finding, listener));
        }
    }

    private static String name(Path file) {
        return FilenameUtils.getBaseName(String.valueOf(file.getFileName()));
    }
}
