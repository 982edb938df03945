package org.heliofmu.harness.check;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.SafeXml;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.check.finding.Findings;
import org.heliofmu.harness.check.finding.Outcome;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.check.rules.ArchiveRules;
import org.heliofmu.harness.check.rules.HeaderRules;
import org.heliofmu.harness.check.rules.SourceRules;
import org.heliofmu.harness.check.rules.StructureRules;
import org.heliofmu.harness.check.rules.UnitAndTypeRules;
import org.heliofmu.harness.check.rules.VariableRules;
import org.heliofmu.harness.check.trial.TrialRunner;
import org.heliofmu.harness.fmu.Unpacked;
import org.jspecify.annotations.Nullable;

/**
 * Checks any FMI 2.0 FMU: its archive, its XML, and then its code, which never runs in this process.
 *
 * @param timeLimit for each trial of the FMU's code; null to run none of it
 * @param strict whether a warning fails an FMU
 */
public record Checker(@Nullable Duration timeLimit, boolean strict) {
    private static final String THE_REST = "all further checks";

    /** Whatever is wrong with the file's contents is a finding, and not an exception. */
    public Report check(Path file, String label, Listener listener) {
        if (!Files.isReadable(file)) {
            throw new BadInputException("cannot read " + file);
        }
        List<Outcome> checks = new ArrayList<>();
        Unpacked unpacked;
        try {
            unpacked = Unpacked.of(file);
        } catch (BadInputException refusal) {
            checks.add(Outcome.of(
                    "archive", findings -> findings.error(Rule.ARCHIVE, String.valueOf(refusal.getMessage()))));
            checks.add(Outcome.skipped(THE_REST, "the archive cannot be unpacked"));
            return new Report(label, checks, strict);
        }
        try (unpacked) {
            Set<String> files = new HashSet<>();
            checks.add(Outcome.of("archive", findings -> files.addAll(ArchiveRules.checkEntries(file, findings))));
            var findings = new Findings();
            ModelDescription model = read(unpacked.resolve(DescriptionXml.FILE_NAME), findings);
            checks.add(new Outcome("XML and schema", findings.list(), ""));
            if (model == null) {
                checks.add(Outcome.skipped(THE_REST, "the model description cannot be used"));
            } else {
                checks.addAll(semantics(model, files, unpacked.resolve("")));
                checks.addAll(
                        timeLimit == null
                                ? List.of(Outcome.skipped("running the FMU", "it was not asked for"))
                                : TrialRunner.run(unpacked.resolve(""), model, timeLimit, listener));
            }
        }
        return new Report(label, checks, strict);
    }

    private static List<Outcome> semantics(ModelDescription model, Set<String> files, Path folder) {
        return List.of(
                Outcome.of("header", findings -> HeaderRules.check(model, findings)),
                Outcome.of("binaries and sources", findings -> {
                    ArchiveRules.checkImplementation(model, files, findings);
                    SourceRules.check(model, files, folder, findings);
                }),
                Outcome.of("units and types", findings -> UnitAndTypeRules.check(model, findings)),
                Outcome.of("variables", findings -> VariableRules.check(model, findings)),
                Outcome.of("model structure", findings -> StructureRules.check(model, findings)));
    }

    private static @Nullable ModelDescription read(Path file, Findings findings) {
        if (!Files.isRegularFile(file)) {
            findings.error(Rule.ARCHIVE, "there is no " + DescriptionXml.FILE_NAME + " at the archive's root");
            return null;
        }
        Rule atStake = Rule.XML;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(SafeXml.MAX_BYTES + 1);
            FmiModelDescription xml = DescriptionXml.read(new ByteArrayInputStream(bytes), DescriptionXml.FILE_NAME);
            HeaderRules.checkEncoding(Arrays.copyOf(bytes, HeaderRules.HEAD_BYTES), findings);
            DescriptionXml.validate(new ByteArrayInputStream(bytes), DescriptionXml.FILE_NAME)
                    .forEach(problem -> findings.error(Rule.SCHEMA, problem));
            atStake = Rule.VARIABLE;
            return ModelDescription.of(xml);
        } catch (DescriptionException e) {
            findings.error(atStake, String.valueOf(e.getMessage()));
            return null;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }
}
