// The axes that uPlot draws, with labels that fit.

const FONT = "12px system-ui, sans-serif";

// Holds half of a date under the last tick.
const RIGHT_MARGIN = 40;

const ruler = Object.assign(document.createElement("canvas").getContext("2d"), {font: FONT});

function widthOf(label) {
  return Math.max(...label.split("\n").map(line => ruler.measureText(line).width));
}

function shortened(title, room) {
  let kept = title;
  while (kept.length > 1 && widthOf(kept) > room) {
    kept = "\u2026" + kept.slice(2);
  }
  return kept;
}

function axis(title, view, ticks, labels) {
  return {
    label: title,
    labelFont: FONT,
    labelSize: 18,
    font: FONT,
    lineGap: 1.15,
    gap: 3,
    stroke: "#48535e",
    grid: {stroke: "#e9edf0", width: 1},
    ticks: {stroke: "#c5ccd3", width: 1, size: 4},
    splits: plot => ticks(plot).map(tick => shareOf(tick, view())),
    values: plot => labels(ticks(plot), plot),
  };
}

// Takes fewer ticks until their labels stand apart, and leaves out a label that the edge would cut.
function horizontalAxis(scale, title, view, box) {
  const length = plot => plot.bbox.width / uPlot.pxRatio;
  const spans = (ticks, plot) => scale.labels(ticks).map((label, i) => {
    const middle = length(plot) * shareOf(ticks[i], view());
    return {label, left: middle - widthOf(label) / 2, right: middle + widthOf(label) / 2};
  });
  const crowded = all => all.filter(span => span.label !== "").some((span, i, shown) => span.left < shown[i - 1]?.right + 6);
  const ticks = plot => {
    let count = Math.max(3, plot.width / 80);
    while (count > 1 && crowded(spans(scale.ticks(...view(), count), plot))) {
      count *= 0.8;
    }
    return scale.ticks(...view(), count);
  };
  const labels = (shown, plot) => spans(shown, plot).map(({label, left, right}) =>
    right > length(plot) + RIGHT_MARGIN || left < length(plot) + RIGHT_MARGIN - plot.width ? "" : label);
  return {
    ...axis(shortened(scale.title ?? title, box.clientWidth - 2 * RIGHT_MARGIN), view, ticks, labels),
    size: scale === clockScale ? 34 : 22,
  };
}

function verticalAxis(scale, title, view, box) {
  const ticks = plot => scale.ticks(...view(), Math.max(3, plot.height / 30));
  return {
    ...axis(shortened(title, box.clientHeight - 50), view, ticks, scale.labels),
    // Equal for all usual labels, so that plots above each other line up.
    size: (plot, labels) => Math.max(55, ...(labels ?? []).map(label => 12 + widthOf(label))),
  };
}
