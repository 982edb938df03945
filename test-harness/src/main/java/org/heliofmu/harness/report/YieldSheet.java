package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.heliofmu.harness.report.Diary.Month;
import org.heliofmu.harness.report.Drawing.Anchor;

/** The sections that show a plant's yield by month, and its dispatch by day and hour. */
final class YieldSheet {
    private static final int FEWEST_DAYS = 3;

    /** With rows further apart, s, a map would show the steps rather than the plant. */
    private static final double COARSEST = 3 * 3600;

    private static final int LEFT = 70;
    private static final int TOP = 34;
    private static final int BOTTOM = 254;

    private final Ledger ledger;
    private final Diary diary;
    private final List<Month> months;
    private final List<Series> series = new ArrayList<>();
    private final DoubleSummaryStatistics range;

    private record Series(String name, String colour, ToDoubleFunction<Month> energy) {}

    YieldSheet(Ledger ledger, Diary diary) {
        this.ledger = ledger;
        this.diary = diary;
        months = diary.months();
        if (ledger.has(Total.FIELD)) {
            series.add(new Series("field heat", Drawing.ORANGE, month -> month.megawattHours(Total.FIELD)));
        }
        series.add(new Series("gross electricity", Drawing.SKY, month -> month.megawattHours(Total.ELECTRICAL)));
        series.add(new Series(
                "net electricity",
                Drawing.BLUE,
                month -> month.megawattHours(Total.ELECTRICAL) - month.megawattHours(Total.AUXILIARY)));
        range = series.stream()
                .flatMapToDouble(one -> months.stream().mapToDouble(one.energy))
                .filter(Double::isFinite)
                .summaryStatistics();
        range.accept(0);
    }

    void writeTo(Page page) {
        if (sum(Month::days) < FEWEST_DAYS - 1e-6) {
            return;
        }
        page.heading("Energy by month" + ledger.suffix()).drawing(bars()).table(table());
        if (months.stream().anyMatch(month -> month.interpolated)) {
            page.note("An interpolated month begins or ends between two rows, and that step's energy is divided by"
                    + " time. Rows at midnight give exact months.");
        }
        page.heading("Dispatch" + ledger.suffix());
        String apart = "Rows are up to " + Times.text(diary.longestStep()) + " apart";
        if (diary.longestStep() > COARSEST + 1) {
            page.note(apart + ", which is too coarse for a map by hour. Run with --step 1h.");
            return;
        }
        double[][] power = diary.netPower();
        page.drawing(new HeatMap(power, HeatMap.greatest(power), true)
                .draw("Net power by day and hour", "MW", diary.days, diary.firstDay()));
        if (ledger.hasLevel()) {
            page.drawing(new HeatMap(diary.level(), 100, false)
                    .draw("Storage level by day and hour", "%", diary.days, diary.firstDay()));
        }
        page.footnote("A cell is the mean over the part of its hour that the run covers. The power follows from the"
                + " running totals" + (ledger.hasLevel() ? ", and the level from straight lines between rows." : "."));
        if (diary.longestStep() > 3601) {
            page.note(apart + ", so the hours within one step show that step's mean power.");
        }
        if (diary.isCut()) {
            page.note("Only the first " + Diary.MAX_DAYS + " days are mapped.");
        }
    }

    private Table table() {
        List<String> headings = new ArrayList<>(List.of("month", "days"));
        series.forEach(one -> headings.add(one.name + ", MWh"));
        headings.add("remark");
        var table = new Table(headings);
        for (Month month : months) {
            List<String> remarks = Stream.of(
                            month.isPartial() ? "part of the month" : "", month.interpolated ? "interpolated" : "")
                    .filter(remark -> !remark.isEmpty())
                    .toList();
            table.row(Tone.PLAIN, cells(month.name, value -> value.applyAsDouble(month), String.join(", ", remarks)));
        }
        return table.row(Tone.PLAIN, cells("Whole run", this::sum, ""));
    }

    private List<String> cells(String name, ToDoubleFunction<ToDoubleFunction<Month>> figure, String remark) {
        List<String> cells =
                new ArrayList<>(List.of(name, DisplayUnit.NONE.number(figure.applyAsDouble(Month::days), 5)));
        series.forEach(one -> cells.add(text(figure.applyAsDouble(one.energy))));
        cells.add(remark);
        return cells;
    }

    private Drawing bars() {
        var drawing = new Drawing("Energy by month, MWh", BOTTOM + 28);
        double step = Drawing.step(range.getMax() - range.getMin(), 6);
        long low = (long) Math.floor(range.getMin() / step);
        long high = Math.max(low + 1, (long) Math.ceil(range.getMax() / step));
        double scale = (BOTTOM - TOP) / ((high - low) * step);
        double zero = BOTTOM + low * step * scale;
        for (long k = low; k <= high; k++) {
            double y = zero - k * step * scale;
            drawing.box(LEFT, y - 0.5, Drawing.WIDTH, y + 0.5, k == 0 ? "#5b6670" : "#dde2e7", "");
            drawing.label(LEFT - 8, y, Anchor.END, DisplayUnit.NONE.number(k * step));
        }
        double pitch = (double) (Drawing.WIDTH - LEFT) / months.size();
        double width = Math.min(60, pitch / (series.size() + 1));
        int every = (int) Math.ceil(84 / pitch);
        for (int m = 0; m < months.size(); m++) {
            Month month = months.get(m);
            double middle = LEFT + (m + 0.5) * pitch;
            for (int s = 0; s < series.size(); s++) {
                Series one = series.get(s);
                double energy = one.energy.applyAsDouble(month);
                double x = middle + (s - series.size() / 2.0) * width;
                if (Double.isFinite(energy)) {
                    String hint = month.name + ", " + one.name + ": " + text(energy) + " MWh";
                    drawing.box(x, zero, x + width, zero - energy * scale, one.colour, hint);
                }
            }
            if (m % every == 0) {
                drawing.label(middle, BOTTOM + 14, Anchor.MIDDLE, month.name + (month.isPartial() ? " (part)" : ""));
            }
        }
        for (int s = 0; s < series.size(); s++) {
            int x = LEFT + 150 * s;
            drawing.box(x, 6, x + 12, 18, series.get(s).colour, "");
            drawing.label(x + 18, 12, Anchor.START, series.get(s).name);
        }
        return drawing;
    }

    private double sum(ToDoubleFunction<Month> figure) {
        return months.stream().mapToDouble(figure).sum();
    }

    private String text(double energy) {
        return BalanceSheet.energy(energy, Math.max(range.getMax(), -range.getMin()));
    }
}
