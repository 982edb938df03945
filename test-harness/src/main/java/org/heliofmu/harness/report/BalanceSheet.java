package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heliofmu.harness.report.Drawing.Anchor;

/** The section that shows where a plant's energy came from and where it went. */
final class BalanceSheet {
    private static final List<Total> LOSSES = List.of(Total.REJECTED, Total.FIELD_LOST, Total.STORAGE_LOST);

    private final Ledger ledger;
    private final List<Item> in = new ArrayList<>();
    private final List<Item> out = new ArrayList<>();
    private final List<Item> aside = new ArrayList<>();
    private final double supplied;

    /** The energy is in MWh, and the source names the outputs that give it. */
    private record Item(String name, double energy, String source) {}

    BalanceSheet(Ledger ledger) {
        this.ledger = ledger;
        add(in, "Heat absorbed", Total.ABSORBED);
        add(in, "Auxiliary electricity", Total.AUXILIARY);
        add(out, "Gross electricity", Total.ELECTRICAL);
        add(out, "Rejected by the condenser", Total.REJECTED);
        add(out, "Lost by the field", Total.FIELD_LOST);
        add(out, "Lost by the store", Total.STORAGE_LOST);
        if (LOSSES.stream().anyMatch(ledger::has)) {
            double rest = ledger.rise(Total.LOST)
                    - LOSSES.stream().mapToDouble(ledger::rise).sum();
            String what = LOSSES.stream().allMatch(ledger::has) ? ": generator, fans, drives and insulation" : "";
            out.add(new Item("Other losses", rest, "the rest of lostEnergy" + what));
        } else {
            add(out, "Lost to the surroundings", Total.LOST);
        }
        // At night the store is the source, and shares of what was absorbed would mean nothing.
        double stored = ledger.rise(Total.STORED);
        if (stored < 0) {
            in.add(new Item("Fall of stored energy", -stored, Total.STORED.output));
        } else {
            add(out, "Rise of stored energy", Total.STORED);
        }
        supplied = sum(in);
        double net = ledger.rise(Total.ELECTRICAL) - ledger.rise(Total.AUXILIARY);
        aside.add(new Item("Net electricity", net, "electricalEnergy less auxiliaryEnergy"));
        add(aside, "Gas fired, as a part of the heat absorbed", Total.FIRED);
        add(aside, "Field heat to block and store", Total.FIELD);
        add(aside, "Heat given back by the store", Total.DISCHARGED);
        add(aside, "Sunlight given up by defocus, never absorbed", Total.DUMPED);
    }

    /** With the decimals that give five digits to an energy as large as the scale, so that a column lines up. */
    static String energy(double value, double scale) {
        double size = Math.abs(scale);
        return fixed(value, size > 0 ? (int) Math.max(0, Math.min(9, 4 - Math.floor(Math.log10(size)))) : 0);
    }

    void writeTo(Page page) {
        page.heading("Where the energy went" + ledger.suffix());
        if (supplied > 0 && Double.isFinite(supplied + sum(out))) {
            page.drawing(bars());
        }
        var table = new Table("side", "energy", "MWh", "% of all in", "from");
        in.forEach(item -> row(table, "in", item));
        row(table, "in", new Item("All in", supplied, ""));
        out.forEach(item -> row(table, "out", item));
        double gap = supplied - sum(out);
        table.row(
                "gap",
                "Gap of the balance",
                DisplayUnit.NONE.number(gap, 2),
                supplied > 0 ? DisplayUnit.NONE.number(100 * gap / supplied, 2) : "",
                "all in less all out");
        aside.forEach(item -> row(table, "outside", item));
        page.table(table)
                .footnote(
                        "Each energy is the change of a running total from the first row to the last. Those marked outside are no terms of the balance.");
    }

    private Drawing bars() {
        int pitch = 24;
        int left = 230;
        var drawing = new Drawing("Energy in and out, MWh", pitch * (in.size() + out.size()) + 22);
        double largest = Stream.concat(in.stream(), out.stream())
                .mapToDouble(Item::energy)
                .max()
                .orElseThrow();
        double y = 16;
        for (List<Item> side : List.of(in, out)) {
            boolean source = side.equals(in);
            drawing.label(4, y, Anchor.START, source ? "In" : "Out");
            for (Item item : side) {
                double end = left + 800 * Math.max(0, item.energy) / largest;
                drawing.label(left - 8, y, Anchor.END, item.name);
                drawing.box(left, y - 9, end, y + 9, source ? Drawing.ORANGE : Drawing.BLUE, "");
                drawing.label(end + 6, y, Anchor.START, energy(item.energy, supplied) + " (" + share(item) + " %)");
                y += pitch;
            }
            y += 12;
        }
        return drawing;
    }

    private void add(List<Item> side, String name, Total total) {
        if (ledger.has(total)) {
            side.add(new Item(name, ledger.rise(total), total.output));
        }
    }

    private void row(Table table, String side, Item item) {
        table.row(side, item.name, energy(item.energy, supplied), share(item), item.source);
    }

    private String share(Item item) {
        return supplied > 0 ? fixed(100 * item.energy / supplied, 2) : "";
    }

    private static double sum(List<Item> items) {
        return items.stream().mapToDouble(Item::energy).sum();
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }
}
