// One figure, and the abscissa that several may share.

// After Okabe and Ito, whose colours the colour-blind can tell apart.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#8c6d31"];
const BAND_COLOUR = "#d3dae1";
const TONES = {plain: "#5b6670", good: "#1b7a43", warning: "#b07000", bad: "#b3261e"};
const REACH = 12;

class Abscissa {
  constructor(kind) {
    this.kind = kind;
    this.scale = kind === "logarithmic" ? logarithmicScale : linearScale;
    this.charts = [];
    this.zoomed = null;
  }

  // Needs the abscissae of all its charts, but none of their values.
  load() {
    this.loading ??= (async () => {
      const ids = new Set(this.charts.flatMap(chart => chart.series.map(series => series.item.dataset.x)));
      const places = (await Promise.all([...ids].map(numbers))).map(x => x.map(this.scale.place));
      const marks = this.charts.flatMap(chart => chart.marks.flatMap(mark => mark.xs));
      const range = union([...places, marks].map(x => rangeOf(x, 0, x.length, () => true)));
      const hasPoints = this.charts.some(chart => chart.series.some(series => series.scattered))
        || (this.kind === "linear" && places.some(x => x.length <= FEW_POINTS));
      // A point or a mark on the edge would be cut in half.
      this.whole = padded(range, !hasPoints && marks.length === 0 ? 0 : this.kind === "time" ? 0.01 : 0.05);
      this.scale = this.kind === "time" ? timeScale(range) : this.scale;
    })();
    return this.loading;
  }

  get view() {
    return this.zoomed ?? this.whole;
  }

  // Keeps the width asked for, and slides the view back inside the whole.
  zoom([min, max]) {
    const width = max - min;
    if (width > 1e-10 * Math.max(Math.abs(min), Math.abs(max), this.whole[1] - this.whole[0])) {
      const from = Math.max(this.whole[0], Math.min(min, this.whole[1] - width));
      this.zoomed = width < this.whole[1] - this.whole[0] ? [from, from + width] : null;
      this.changed();
    }
  }

  reset() {
    this.zoomed = null;
    this.charts.forEach(chart => chart.yZoomed = null);
    this.changed();
  }

  changed() {
    this.charts.forEach(chart => chart.update());
    document.dispatchEvent(new Event("zoom"));
  }
}

class Chart {
  constructor(figure, abscissa) {
    this.figure = figure;
    this.box = figure.querySelector(".chart");
    this.abscissa = abscissa;
    this.yScale = figure.dataset.yScale === "logarithmic" ? logarithmicScale : linearScale;
    this.yZoomed = null;
    this.plot = null;
    this.marks = [...figure.querySelectorAll("[data-at]")].map(item => {
      const colour = TONES[item.dataset.tone];
      item.style.setProperty("--colour", colour);
      return {colour, numbered: item.dataset.numbered, xs: item.dataset.at.split(" ").map(x => abscissa.scale.place(Number(x)))};
    });
    let coloured = 0;
    this.series = [...figure.querySelectorAll("[data-y]")].map(item => new Series(item,
      item.dataset.style === "band" ? BAND_COLOUR : TONES[item.dataset.tone] ?? COLOURS[coloured++ % COLOURS.length]));
    this.series.forEach(series => {
      series.item.ariaPressed = "true";
      actsAsButton(series.item, () => {
        series.shown = !series.item.classList.toggle("hidden");
        series.item.ariaPressed = String(series.shown);
        this.update();
      });
    });
    this.keys = new KeyCursor(this);
    this.position = figure.querySelector(".legend").appendChild(document.createElement("li"));
    this.position.className = "position";
    abscissa.charts.push(this);
  }

  async load() {
    await this.abscissa.load();
    this.loading ??= Promise.all(this.series.map(series => series.load(this.abscissa.scale, this.yScale)));
    await this.loading;
    this.loaded = true;
  }

  show() {
    if (this.plot !== null || !this.loaded) {
      return;
    }
    const {xTitle = "", yTitle = ""} = this.figure.dataset;
    const boxZoom = this.abscissa.kind === "linear";
    this.fit();
    this.plot = new uPlot({
      ...this.size(),
      padding: [8, RIGHT_MARGIN, 0, 0],
      legend: {show: false},
      series: [{}, {paths: () => null, points: {show: false}}],
      // uPlot sees shares of the view, because it draws no axis for very large or very small numbers.
      scales: {x: {time: false, range: [0, 1]}, y: {range: [0, 1]}},
      axes: [
        horizontalAxis(this.abscissa.scale, xTitle, () => this.abscissa.view, this.box),
        verticalAxis(this.yScale, yTitle, () => this.yView, this.box),
      ],
      cursor: {
        y: false,
        points: {show: false},
        drag: {x: true, y: boxZoom, dist: 4, uni: boxZoom ? 15 : null, setScale: false},
        bind: {dblclick: () => () => this.abscissa.reset()},
      },
      hooks: {draw: [plot => this.draw(plot)], setSelect: [() => this.zoomToSelection()]},
    }, [[0, 1], [0, 1]], this.box);
    this.plot.over.addEventListener("mousemove", event => this.point(event));
    this.plot.over.addEventListener("mouseleave", () => this.abscissa.charts.forEach(chart => chart.read(NaN)));
    this.plot.over.addEventListener("wheel", event => this.wheel(event), {passive: false});
  }

  hide() {
    this.plot?.destroy();
    this.plot = null;
  }

  size() {
    return {width: this.box.clientWidth, height: this.box.clientHeight};
  }

  resize() {
    const {width, height} = this.size();
    if (width > 0 && this.plot !== null && (width !== this.plot.width || height !== this.plot.height)) {
      this.plot.setSize({width, height});
    }
  }

  update() {
    if (this.plot !== null) {
      this.fit();
      this.plot.redraw(false, true);
    }
  }

  visibleSeries() {
    return this.series.filter(series => series.shown);
  }

  fit() {
    const ranges = this.visibleSeries().map(series => series.yRange(this.abscissa.view));
    this.yView = this.yZoomed ?? padded(union(ranges), 0.06);
  }

  xAt(left) {
    return valueAt(this.plot.posToVal(left, "x"), this.abscissa.view);
  }

  yAt(top) {
    return valueAt(this.plot.posToVal(top, "y"), this.yView);
  }

  leftOf(x) {
    return this.plot.valToPos(shareOf(x, this.abscissa.view), "x");
  }

  topOf(y) {
    return this.plot.valToPos(shareOf(y, this.yView), "y");
  }

  draw(plot) {
    const {ctx: context, bbox: {left, top, width, height}} = plot;
    const [x, y] = [this.abscissa.view, this.yView];
    const frame = {
      view: x,
      width,
      edges: [top, top + height],
      ratio: uPlot.pxRatio,
      left: value => left + width * shareOf(value, x),
      top: value => top + height * (1 - shareOf(value, y)),
    };
    context.save();
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
    context.lineJoin = "round";
    const layer = series => series.style === "band" ? 0 : 1;
    this.visibleSeries().sort((a, b) => layer(a) - layer(b)).forEach(series => series.draw(context, frame));
    this.marks.forEach(mark => drawMark(mark, context, frame));
    context.restore();
    Object.assign(this.figure.dataset, {from: x[0], to: x[1], bottom: y[0], top: y[1]});
  }

  zoomToSelection() {
    const {left, top, width, height} = this.plot.select;
    this.plot.setSelect({width: 0, height: 0}, false);
    if (width > 0 && height > 0) {
      if (height < this.plot.over.clientHeight - 1) {
        this.yZoomed = padded([this.yAt(top + height), this.yAt(top)], 0);
      }
      this.abscissa.zoom([this.xAt(left), this.xAt(left + width)]);
    }
  }

  // The bare wheel is left to scroll the page.
  wheel(event) {
    const [min, max] = this.abscissa.view;
    const turn = Math.max(-100, Math.min(100, event.deltaY || event.deltaX)) / 400;
    if (event.ctrlKey || event.metaKey) {
      const x = this.xAt(event.offsetX);
      this.abscissa.zoom([min, max].map(end => x + (end - x) * Math.exp(turn)));
      event.preventDefault();
    } else if (event.shiftKey) {
      this.abscissa.zoom([min, max].map(end => end + turn * (max - min)));
      event.preventDefault();
    }
  }

  // Whether its points are separate cases, of which only one is read at a time.
  readsPoints() {
    return this.series.every(series => series.scattered || series.names);
  }

  point({offsetX, offsetY}) {
    const distance = series => i => Math.hypot(this.leftOf(series.x[i]) - offsetX,
      (series.style === "ticks" ? this.plot.over.clientHeight - TICK / 2 : this.topOf(series.ys[0][i])) - offsetY);
    const nearest = (candidates, reach, within) => candidates
      .map(series => series.nearest(distance(series), reach, within))
      .filter(found => found.index >= 0)
      .sort((a, b) => a.distance - b.distance)[0];
    // Several values of a long curve share a pixel, so a peak is found only by looking in both directions.
    const best = this.readsPoints() ? nearest(this.visibleSeries(), 2 * REACH)
      : nearest(this.visibleSeries().filter(series => series.scattered), REACH / 2)
        ?? nearest(this.visibleSeries(), REACH, [this.xAt(offsetX - 3), this.xAt(offsetX + 3)]);
    if (best) {
      this.readPoint(best.series, best.index, false);
    } else if (this.readsPoints()) {
      this.showReadings(this.series.map(() => -1));
    } else {
      this.abscissa.charts.forEach(chart => chart.read(this.xAt(offsetX), chart !== this));
    }
  }

  readPoint(series, index, moveCursor) {
    if (!this.readsPoints()) {
      this.abscissa.charts.forEach(chart => chart.read(series.x[index], moveCursor || chart !== this));
      return;
    }
    if (moveCursor) {
      this.plot.setCursor({left: this.leftOf(series.x[index]), top: 0}, false);
    }
    this.showReadings(this.series.map(other => other === series ? index : -1));
  }

  // Shows each series' value at an abscissa; NaN clears them.
  read(x, moveCursor = true) {
    if (this.plot === null) {
      return;
    }
    if (moveCursor) {
      this.plot.setCursor({left: Number.isNaN(x) ? -10 : this.leftOf(x), top: 0}, false);
    }
    const reach = this.xAt(REACH) - this.xAt(0);
    this.showReadings(this.series.map(series => Number.isNaN(x) ? -1 : series.indexAt(x, reach)));
  }

  showReadings(indices) {
    this.series.forEach((series, i) => {
      const values = series.ys.map(y => y[indices[i]]).filter(Number.isFinite);
      series.reading.textContent = values.map(value => this.yScale.reading(value, this.yView)).join(" to ");
    });
    const first = indices.findIndex(index => index >= 0);
    const {scale, view} = this.abscissa;
    const [series, index] = [this.series[first], indices[first]];
    this.position.textContent = first < 0 ? "" : series.nameAt(index) ?? "at " + scale.reading(series.x[index], view);
  }
}

// A number that would cover the one before it goes below it.
function drawMark({colour, numbered, xs}, context, frame) {
  const [top, bottom] = frame.edges;
  context.strokeStyle = context.fillStyle = colour;
  context.lineWidth = frame.ratio;
  context.setLineDash([3 * frame.ratio, 3 * frame.ratio]);
  Object.assign(context, {font: FONT.replace("12", 12 * frame.ratio), textAlign: "left", textBaseline: "top"});
  let line = 0;
  xs.map(frame.left).forEach((left, i, lefts) => {
    context.beginPath();
    context.moveTo(left, top);
    context.lineTo(left, bottom);
    context.stroke();
    line = Math.abs(left - lefts[i - 1]) < 16 * frame.ratio ? line + 1 : 0;
    if (numbered) {
      context.fillText(i + 1, left + 3 * frame.ratio, top + (1 + 13 * line) * frame.ratio);
    }
  });
}

function shareOf(value, [min, max]) {
  return (value - min) / (max - min);
}

function valueAt(share, [min, max]) {
  return min + share * (max - min);
}
