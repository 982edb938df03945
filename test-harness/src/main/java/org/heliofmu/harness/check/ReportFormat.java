package org.heliofmu.harness.check;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.heliofmu.harness.JUnitXml;
import org.heliofmu.harness.JUnitXml.Case;
import org.heliofmu.harness.JUnitXml.Result;
import org.heliofmu.harness.JUnitXml.Suite;
import org.heliofmu.harness.Json;
import org.heliofmu.harness.check.finding.Finding;
import org.heliofmu.harness.check.finding.Outcome;

/** Reports as text for people, and as JSON or JUnit XML for pipelines, which docs/guide/checking.md describes. */
public final class ReportFormat {
    private static final int JSON_FORMAT = 1;

    private ReportFormat() {}

    public static String text(Report report) {
        long errors = report.findings().stream()
                .filter(f -> f.severity() == Finding.Severity.ERROR)
                .count();
        int skipped = report.skipped().size();
        var text = new StringBuilder((report.passed() ? "PASS " : "FAIL ") + Finding.oneLine(report.fmu()) + ": "
                + counted(report.checks().size() - skipped, "check") + ", " + counted(errors, "error") + ", "
                + counted(report.findings().size() - errors, "warning") + "\n");
        for (Outcome check : report.checks()) {
            if (!check.findings().isEmpty()) {
                text.append("  ").append(check.name()).append('\n');
                check.findings()
                        .forEach(finding -> text.append("    ").append(finding).append('\n'));
            }
        }
        report.skipped().stream()
                .collect(Collectors.groupingBy(Outcome::skipped, LinkedHashMap::new, Collectors.toList()))
                .forEach((reason, checks) -> text.append("  not tried: ")
                        .append(checks.size() == 1 ? checks.get(0).name() : counted(checks.size(), "check"))
                        .append(", because ")
                        .append(reason)
                        .append('\n'));
        return text.toString();
    }

    public static String json(List<Report> reports) {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("format", JSON_FORMAT).put("passed", reports.stream().allMatch(Report::passed));
        ArrayNode fmus = root.putArray("fmus");
        for (Report report : reports) {
            ArrayNode checks = fmus.addObject()
                    .put("fmu", report.fmu())
                    .put("passed", report.passed())
                    .putArray("checks");
            report.checks().forEach(check -> fill(checks.addObject(), check, report.strict()));
        }
        return Json.document(root);
    }

    public static String junit(List<Report> reports) {
        return JUnitXml.of(
                "heliofmu check", reports.stream().map(ReportFormat::suite).toList());
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static void fill(ObjectNode entry, Outcome check, boolean strict) {
        String status = check.failed(strict) ? "failed" : check.skipped().isEmpty() ? "passed" : "skipped";
        entry.put("name", check.name()).put("status", status);
        if (!check.skipped().isEmpty()) {
            entry.put("reason", check.skipped());
        }
        ArrayNode findings = entry.putArray("findings");
        for (Finding finding : check.findings()) {
            findings.addObject()
                    .put("severity", finding.severity().word())
                    .put("rule", finding.rule().id())
                    .put("section", finding.rule().section())
                    .put("message", finding.message());
        }
    }

    private static Suite suite(Report report) {
        return new Suite(
                Finding.oneLine(report.fmu()),
                report.checks().stream()
                        .map(check -> caseOf(check, report.strict()))
                        .toList());
    }

    private static Case caseOf(Outcome check, boolean strict) {
        String all = check.findings().stream().map(Finding::toString).collect(Collectors.joining("\n"));
        return check.failed(strict)
                ? new Case(check.name(), Result.FAILED, check.findings().get(0).toString(), all)
                : new Case(
                        check.name(), check.skipped().isEmpty() ? Result.PASSED : Result.SKIPPED, check.skipped(), all);
    }
}
