package org.heliofmu.harness.linear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.Page;

/** The results of a {@link Study}, for the terminal, for files and for a page. Each table begins with its headings. */
public final class Findings {
    private static final int POLES_SHOWN = 8;
    private static final int GAINS_SHOWN = 4;

    private final ModelDescription description;
    private final List<Point> points;
    private final boolean grid;

    /** One operating point, with either a finding or the cause of its failure. */
    record Point(List<Signal> varied, Optional<Finding> finding, String failure) {
        String label() {
            return Signal.describe(varied);
        }
    }

    /** Sentences and then a table, of which either may be empty. */
    public record Paragraph(List<String> lines, List<List<String>> table) {}

    Findings(ModelDescription description, List<Point> points, boolean grid) {
        this.description = description;
        this.points = List.copyOf(points);
        this.grid = grid;
    }

    public List<Paragraph> text() {
        if (grid) {
            return List.of(new Paragraph(List.of(headline()), List.of()), new Paragraph(List.of(), table()));
        }
        Finding finding = only();
        var summary = new Summary(finding.analysis());
        List<Paragraph> text = new ArrayList<>();
        text.add(new Paragraph(
                Stream.concat(Stream.of(summary.headline()), finding.remarks().stream())
                        .toList(),
                List.of()));
        Stream.of(summary.poles(POLES_SHOWN), summary.channels())
                .filter(rows -> rows.size() > 1)
                .forEach(rows -> text.add(new Paragraph(List.of(), rows)));
        finding.loop()
                .ifPresent(loop -> text.add(
                        new Paragraph(List.of("The loop " + loop.name() + ", cut at its actuator:"), loop.table())));
        finding.analysis()
                .reduction()
                .ifPresent(reduced -> text.add(new Paragraph(List.of(summary.describe(reduced)), List.of())));
        return text;
    }

    /** On a grid, each is given once, with the numbers of the points at which it holds. */
    public List<String> warnings() {
        if (!grid) {
            return only().warnings();
        }
        Map<String, List<String>> places = new LinkedHashMap<>();
        for (int k = 0; k < points.size(); k++) {
            for (String warning : points.get(k).finding.map(Finding::warnings).orElse(List.of())) {
                places.computeIfAbsent(warning, key -> new ArrayList<>()).add(String.valueOf(k + 1));
            }
        }
        return places.entrySet().stream()
                .map(entry -> (entry.getValue().size() == 1 ? "at point " : "at points ")
                        + String.join(", ", entry.getValue()) + ": " + entry.getKey())
                .toList();
    }

    /** Names each point that has failed, with the cause. */
    public List<String> failures() {
        return IntStream.range(0, points.size())
                .filter(k -> points.get(k).finding.isEmpty())
                .mapToObj(k -> "Point " + (k + 1) + " (" + points.get(k).label() + ") failed: " + points.get(k).failure)
                .toList();
    }

    /** Refuses, before the work, a name that tells no format or one that cannot hold the result. */
    public static void checkName(Path file, Targets targets) {
        if (BlockFile.of(file).isEmpty()) {
            LinearFile.of(file);
        } else if (targets.isGrid()) {
            throw new BadInputException(file + " can hold one model, and a grid needs a .mat, .m or .json file");
        }
    }

    /** In the format that the file's name tells. */
    public void write(Path file, Listener listener) {
        BlockFile.of(file)
                .ifPresentOrElse(
                        format -> format.write(file, only(), listener),
                        () -> LinearFile.of(file).write(file, this));
    }

    /** Without a duration in seconds, the step responses last until they have settled. */
    public Page page(OptionalDouble duration) {
        return grid ? GridPage.of(this, duration) : LinearPage.of(only(), duration);
    }

    ModelDescription description() {
        return description;
    }

    List<Point> points() {
        return points;
    }

    boolean isGrid() {
        return grid;
    }

    Finding only() {
        return points.get(0).finding.orElseThrow();
    }

    String headline() {
        int failed = failures().size();
        return description.modelName() + " at " + Summary.counted(points.size(), "operating point")
                + (failed == 0 ? "" : ", of which " + failed + " failed");
    }

    /** A row for each point: what was varied and found, the first steady gains, and the margins. */
    List<List<String>> table() {
        List<Map<String, String>> rows = new ArrayList<>();
        for (Point point : points) {
            Map<String, String> row = new LinkedHashMap<>();
            row.put("point", String.valueOf(rows.size() + 1));
            point.varied.forEach(value -> put(row, value));
            row.put("result", point.finding.isPresent() ? "found" : "failed");
            point.finding.ifPresent(finding -> put(row, finding));
            rows.add(row);
        }
        List<String> headings =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return Stream.concat(
                        Stream.of(headings),
                        rows.stream()
                                .map(row -> headings.stream()
                                        .map(heading -> row.getOrDefault(heading, ""))
                                        .toList()))
                .toList();
    }

    private static void put(Map<String, String> row, Signal value) {
        row.put(
                value.name() + (value.unit().isEmpty() ? "" : " (" + value.unit() + ")"),
                Numbers.rounded(value.value(), 7));
    }

    private static void put(Map<String, String> row, Finding finding) {
        finding.freed().forEach(value -> put(row, value));
        LinearModel model = finding.model();
        finding.analysis().channels().stream()
                .filter(channel -> channel.connected() && finding.loop().isEmpty())
                .limit(GAINS_SHOWN)
                .forEach(channel -> row.put(
                        model.outputs().get(channel.output()).name() + " / "
                                + model.inputs().get(channel.input()).name(),
                        Summary.gain(channel.gain())));
        finding.loop().ifPresent(loop -> {
            Margins margins = loop.margins();
            row.put("gain margin", Summary.number(margins.gain().value()));
            row.put("phase margin (deg)", Summary.number(margins.phase().value()));
            row.put("delay margin (s)", Summary.number(margins.delay().value()));
            row.put("crossover (rad/s)", Summary.number(margins.phase().frequency()));
        });
    }
}
