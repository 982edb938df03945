// The numbers of a series, and how they are drawn. uPlot's own series must share one ascending abscissa, which
// measurements, poles and samples do not; so it gives the axes, the cursor and the selection, and these are drawn on it.

const FEW_POINTS = 25;

// The height of a stroke for a case that has no value.
const TICK = 10;

const unpacked = new Map();

function numbers(id) {
  if (!unpacked.has(id)) {
    unpacked.set(id, unpack(document.getElementById(id).textContent));
  }
  return unpacked.get(id);
}

// Undoes Figures.texts.
function texts(id) {
  if (!unpacked.has(id)) {
    unpacked.set(id, inflate(document.getElementById(id).textContent)
      .then(bytes => new TextDecoder().decode(bytes).split("\x1e").map(row => row.split("\x1f"))));
  }
  return unpacked.get(id);
}

async function inflate(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    packed[i] = text.charCodeAt(i);
  }
  const stream = new Response(packed).body.pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

// Undoes Figures.block.
async function unpack(base64) {
  const planes = await inflate(base64);
  const count = planes.length / 8;
  const bytes = new Uint8Array(planes.length);
  for (let b = 0; b < 8; b++) {
    for (let i = 0; i < count; i++) {
      bytes[8 * i + b] = planes[b * count + i];
    }
  }
  return new Float64Array(bytes.buffer);
}

class Series {
  constructor(item, colour) {
    this.item = item;
    this.style = item.dataset.style;
    this.scattered = ["points", "crosses", "ticks"].includes(this.style);
    this.colour = colour;
    this.shown = true;
    this.reading = item.appendChild(document.createElement("output"));
    item.style.setProperty("--colour", colour);
  }

  async load(xScale, yScale) {
    const placed = async (id, scale) => scale === linearScale ? numbers(id) : (await numbers(id)).map(scale.place);
    const ys = this.item.dataset.y.split(" ").map(id => placed(id, yScale));
    [this.x, ...this.ys] = await Promise.all([placed(this.item.dataset.x, xScale), ...ys]);
    const [list, places] = this.item.dataset.names?.split(" ") ?? [];
    if (list) {
      [[this.names], this.places] = await Promise.all([texts(list), numbers(places)]);
    }
  }

  nameAt(index) {
    return this.names?.[this.places[index]];
  }

  // The first index whose abscissa is beyond the given one.
  after(x) {
    let low = 0, high = this.x.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      [low, high] = this.x[middle] > x ? [low, middle] : [middle + 1, high];
    }
    return low;
  }

  // The indices within a range, and for a line its neighbours on either side.
  indices([min, max]) {
    return this.scattered ? [0, this.x.length]
      : [Math.max(0, this.after(min) - 1), Math.min(this.x.length, this.after(max) + 1)];
  }

  yRange(view) {
    const counts = i => !this.scattered || (this.x[i] >= view[0] && this.x[i] <= view[1]);
    return union(this.ys.map(y => rangeOf(y, ...this.indices(view), counts)));
  }

  // The index that applies at an abscissa, or -1. A point applies only within the given reach.
  indexAt(x, reach) {
    if (this.scattered) {
      return this.nearest(i => Math.abs(this.x[i] - x), reach).index;
    }
    const next = this.after(x);
    if (next === 0 || (next === this.x.length && x > this.x[next - 1] + reach)) {
      return this.x[0] - x <= reach ? 0 : -1;
    }
    // Within a gap there is no value, though one may be nearer than the gap's own point.
    const gap = [next - 1, next].find(i => Number.isNaN(this.ys[0][i]));
    if (gap !== undefined && x - this.x[next - 1] > reach && this.x[next] - x > reach) {
      return -1;
    }
    return this.style !== "steps" && this.x[next] - x < x - this.x[next - 1] ? next : next - 1;
  }

  // Of all points, or of a line's within a range.
  nearest(distanceOf, reach, range) {
    let best = {series: this, index: -1, distance: reach};
    const [from, to] = range && !this.scattered ? range.map(x => this.after(x)) : [0, this.x.length];
    for (let index = from; index < to; index++) {
      const distance = distanceOf(index);
      if (distance < best.distance) {
        best = {series: this, index, distance};
      }
    }
    return best;
  }

  draw(context, frame) {
    context.strokeStyle = context.fillStyle = this.colour;
    context.setLineDash(this.style === "dashed" ? [6 * frame.ratio, 4 * frame.ratio] : []);
    context.lineWidth = 1.5 * frame.ratio;
    context.beginPath();
    if (this.style === "band") {
      this.fillBand(context, frame);
    } else if (this.scattered) {
      this.strokeMarkers(context, frame);
    } else {
      this.strokeLine(context, frame);
    }
  }

  // Unbroken stretches of pixel columns, each with its first, least, greatest and last value. Drawing these looks as
  // drawing every point would, and takes no longer for a year than for a day.
  stretches(y, frame) {
    const stretches = [[]];
    const [from, to] = this.indices(frame.view);
    let column = null;
    for (let i = from; i < to; i++) {
      const left = frame.left(this.x[i]), top = frame.top(y[i]);
      if (!Number.isFinite(left + top)) {
        column = null;
        stretches.push([]);
      } else if (column !== null && left - column.left < 1) {
        column.min = Math.min(column.min, top);
        column.max = Math.max(column.max, top);
        column.right = left;
        column.last = top;
      } else {
        column = {left, right: left, first: top, min: top, max: top, last: top};
        stretches.at(-1).push(column);
      }
    }
    return stretches.filter(stretch => stretch.length > 0);
  }

  strokeLine(context, frame) {
    const [from, to] = this.indices(frame.view);
    if (to - from > 4 * frame.width) {
      // A wider line would take ten times as long.
      context.lineWidth = Math.ceil(frame.ratio / 2);
    }
    const stretches = this.stretches(this.ys[0], frame);
    for (const stretch of stretches) {
      context.moveTo(stretch[0].left, stretch[0].first);
      stretch.forEach((column, i) => {
        if (this.style === "steps" && i > 0) {
          context.lineTo(column.left, stretch[i - 1].last);
        }
        context.lineTo(column.left, column.first);
        const peaks = [column.min, column.max].filter(top => top !== column.first && top !== column.last);
        peaks.forEach(top => context.lineTo((column.left + column.right) / 2, top));
        context.lineTo(column.right, column.last);
      });
    }
    context.stroke();

    // A value between two gaps has no line to show it, and a line through few values should not pass for a curve.
    const few = this.style === "line" && this.x.length <= FEW_POINTS;
    for (const {left, first} of stretches.filter(stretch => few || stretch.length === 1).flat()) {
      context.beginPath();
      context.arc(left, first, 2.5 * frame.ratio, 0, 2 * Math.PI);
      context.fill();
    }
  }

  fillBand(context, frame) {
    const [lower, upper] = this.ys.map(y => this.stretches(y, frame));
    upper.forEach((stretch, i) => {
      context.moveTo(stretch[0].left, stretch[0].min);
      stretch.forEach(column => context.lineTo(column.left, column.min));
      lower[i]?.reverse().forEach(column => context.lineTo(column.left, column.max));
    });
    context.fill();
  }

  strokeMarkers(context, frame) {
    const size = (this.x.length > 150 ? 1.8 : this.x.length > 40 ? 2.8 : 4) * frame.ratio;
    context.lineWidth = (this.style === "ticks" ? 2 : this.x.length > 150 ? 1 : 1.4) * frame.ratio;
    const taken = new Set();
    this.x.forEach((x, i) => {
      const left = frame.left(x), top = this.style === "ticks" ? frame.edges[1] : frame.top(this.ys[0][i]);
      const pixel = Math.round(left) * 65536 + Math.round(top);
      if (x < frame.view[0] || x > frame.view[1] || !Number.isFinite(pixel) || taken.has(pixel)) {
        return;
      }
      taken.add(pixel);
      context.beginPath();
      if (this.style === "crosses") {
        for (const slope of [-size, size]) {
          context.moveTo(left - size, top - slope);
          context.lineTo(left + size, top + slope);
        }
      } else if (this.style === "ticks") {
        context.moveTo(left, top);
        context.lineTo(left, top - TICK * frame.ratio);
      } else {
        context.arc(left, top, size, 0, 2 * Math.PI);
      }
      context.stroke();
    });
  }
}

function rangeOf(values, from, to, counts) {
  let min = Infinity, max = -Infinity;
  for (let i = from; i < to; i++) {
    if (Number.isFinite(values[i]) && counts(i)) {
      min = Math.min(min, values[i]);
      max = Math.max(max, values[i]);
    }
  }
  return [min, max];
}
