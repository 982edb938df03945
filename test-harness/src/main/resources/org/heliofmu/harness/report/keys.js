// What the mouse can do, from the keyboard.

// Makes an element that is no button act as one.
function actsAsButton(element, action) {
  Object.assign(element, {tabIndex: 0, role: "button", onclick: action});
  element.onkeydown = event => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      action();
    }
  };
}

// A cursor that walks through the points in view, in the order of their abscissae.
class KeyCursor {
  constructor(chart) {
    this.chart = chart;
    this.at = null;
    const {box, figure} = chart;
    const legend = figure.querySelector(".legend");
    Object.assign(box, {tabIndex: 0, role: "application"});
    box.ariaLabel = `Plot of ${figure.querySelector("h4").textContent}. Arrows read values, plus and minus zoom.`;
    box.onfocus = () => legend.ariaLive = "polite";
    box.onblur = () => {
      legend.ariaLive = null;
      chart.abscissa.charts.forEach(other => other.read(NaN));
    };
    box.onkeydown = event => {
      if (chart.plot !== null && !event.ctrlKey && !event.metaKey && !event.altKey && this.obey(event)) {
        event.preventDefault();
      }
    };
  }

  // Says whether the key is one of ours.
  obey({key, shiftKey}) {
    const {abscissa} = this.chart;
    const [min, max] = abscissa.view;
    const direction = {ArrowLeft: -1, ArrowRight: 1}[key];
    const factor = {"+": 0.5, "=": 0.5, "-": 2}[key];
    if (direction && shiftKey) {
      abscissa.zoom([min, max].map(end => end + direction * (max - min) / 4));
    } else if (factor) {
      const middle = this.at !== null && this.at.x >= min && this.at.x <= max ? this.at.x : (min + max) / 2;
      abscissa.zoom([min, max].map(end => middle + (end - middle) * factor));
    } else if (key === "0" || key === "Escape") {
      abscissa.reset();
    } else {
      return this.move(key, direction);
    }
    return true;
  }

  move(key, direction) {
    const points = this.points();
    const here = points.findIndex(point => point.series === this.at?.series && point.index === this.at.index);
    // Some hundred presses cross a curve. Zooming in reaches each of its points.
    const stride = this.chart.readsPoints() ? 1 : Math.ceil(points.length / 100);
    const extreme = sign => points.reduce((best, point) => sign * point.y > sign * best.y || Number.isNaN(best.y) ? point : best, points[0]);
    const choose = direction ? () => points[here < 0 ? 0 : Math.max(0, Math.min(points.length - 1, here + direction * stride))]
      : {Home: () => points[0], End: () => points.at(-1), PageUp: () => extreme(1), PageDown: () => extreme(-1)}[key];
    const chosen = choose?.();
    if (chosen) {
      this.at = chosen;
      this.chart.readPoint(chosen.series, chosen.index, true);
    }
    return choose !== undefined;
  }

  points() {
    const [min, max] = this.chart.abscissa.view;
    const shown = this.chart.visibleSeries().filter(series => series.style !== "band");
    const seen = new Set();
    const isNew = ({series, index}) => !series.names || (!seen.has(series.nameAt(index)) && seen.add(series.nameAt(index)));
    return (this.chart.readsPoints() ? shown : shown.slice(0, 1))
      .flatMap(series => Array.from(series.x, (x, index) => ({series, index, x, y: series.ys[0][index]})))
      .filter(point => point.x >= min && point.x <= max && (Number.isFinite(point.y) || point.series.style === "ticks"))
      .filter(isNew)
      .sort((a, b) => a.x - b.x);
  }
}
