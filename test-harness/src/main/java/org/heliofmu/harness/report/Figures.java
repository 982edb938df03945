package org.heliofmu.harness.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.heliofmu.description.Conversion;

/**
 * Writes the plots of one page as figures, which the page's script draws. Their numbers follow in blocks of their own,
 * each written once and unpacked only when a figure that uses it comes into view.
 */
final class Figures {
    private static final int MANTISSA_BITS = 52;

    /** Gives six digits of a value, and a two-millionth of the span of a series that hardly varies. */
    private static final int KEPT_BITS = 21;

    private final Map<String, Integer> blocks = new LinkedHashMap<>();

    /** Many series share one array of times, which need be packed only once. */
    private final Map<Abscissae, String> abscissae = new HashMap<>();

    private final IdentityHashMap<List<String>, String> names = new IdentityHashMap<>();

    private record Abscissae(double[] sameArray, Conversion conversion) {}

    void write(Plot plot, Html html) {
        // The title need not be repeated beside the axis.
        Axis y = plot.y.label().equals(plot.title) ? new Axis("", plot.y.unit(), plot.y.scale()) : plot.y;
        // spotless:off
        html.open("figure",
                "data-x-scale", Html.word(plot.x.scale()), "data-x-title", plot.x.title(),
                "data-y-scale", Html.word(y.scale()), "data-y-title", y.title());
        // spotless:on
        html.open("figcaption")
                .element("h4", plot.title)
                .element("p", plot.description, "title", plot.description)
                .close();
        html.element("div", "", "class", "chart").open("ul", "class", "legend");
        Conversion ofX = plot.x.unit().conversion();
        for (int k = 0; k < plot.series.size(); k++) {
            Plot.Series series = plot.series.get(k);
            Tone tone = plot.tones.get(k);
            String xs =
                    abscissae.computeIfAbsent(new Abscissae(series.x(), ofX), key -> block(converted(series.x(), ofX)));
            String ys = series.values().stream()
                    .map(values -> block(rounded(converted(values, y.unit().conversion()))))
                    .collect(Collectors.joining(" "));
            // spotless:off
            html.element("li", series.label(), "data-style", Html.word(series.style()), "data-x", xs, "data-y", ys,
                    "data-names", names(series.names()), "data-tone", tone == null ? "" : Html.word(tone));
            // spotless:on
        }
        for (Plot.Mark mark : plot.marks) {
            String at =
                    mark.xs().stream().map(x -> Double.toString(ofX.apply(x))).collect(Collectors.joining(" "));
            // spotless:off
            html.element("li", mark.label(), "data-style", "mark", "data-at", at,
                    "data-tone", Html.word(mark.tone()), "data-numbered", mark.numbered() ? "true" : "");
            // spotless:on
        }
        html.close().close();
    }

    /** Packs rows of text, and gives the name of their block. Cleaning has rid the cells of the two separators. */
    String texts(Stream<List<String>> rows) {
        return block(rows.map(row -> row.stream().map(Html::cleaned).collect(Collectors.joining("\u001f")))
                .collect(Collectors.joining("\u001e"))
                .getBytes(StandardCharsets.UTF_8));
    }

    private String names(Plot.Names of) {
        return of.all().isEmpty()
                ? ""
                : names.computeIfAbsent(of.all(), all -> texts(Stream.of(all))) + " "
                        + block(Arrays.stream(of.places()).asDoubleStream().toArray());
    }

    void writeNumbers(Html html) {
        blocks.forEach((text, index) -> html.open("script", "type", "application/octet-stream", "id", "n" + index)
                .raw(text)
                .close());
    }

    private static double[] converted(double[] values, Conversion conversion) {
        return Arrays.stream(values).map(conversion::apply).toArray();
    }

    /** Clears the bits that no plot can show, which halves the page. */
    private static double[] rounded(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        int shared = Math.max(0, Math.getExponent(size / (range.getMax() - range.getMin())));
        long step = 1L << Math.max(0, MANTISSA_BITS - KEPT_BITS - shared);
        return Arrays.stream(values)
                .map(value -> Double.longBitsToDouble((Double.doubleToLongBits(value) + step / 2) & -step))
                .toArray();
    }

    /** The lowest bytes of all values come first, then the next, because neighbours share their high bytes. */
    private String block(double[] values) {
        byte[] planes = new byte[values.length * Double.BYTES];
        for (int i = 0; i < values.length; i++) {
            long bits = Double.doubleToLongBits(values[i]);
            for (int b = 0; b < Double.BYTES; b++) {
                planes[b * values.length + i] = (byte) (bits >>> Byte.SIZE * b);
            }
        }
        return block(planes);
    }

    private String block(byte[] bytes) {
        var packed = new ByteArrayOutputStream();
        try (var deflater = new DeflaterOutputStream(packed)) {
            deflater.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "n"
                + blocks.computeIfAbsent(Base64.getEncoder().encodeToString(packed.toByteArray()), t -> blocks.size());
    }
}
