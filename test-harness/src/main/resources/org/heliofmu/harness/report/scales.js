// Ticks and labels. A scale maps a value to its place on a linear axis, and words a place.

const MINUTE = 60, HOUR = 3600, DAY = 86400;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, MINUTE, 2 * MINUTE, 5 * MINUTE, 10 * MINUTE, 15 * MINUTE, 30 * MINUTE,
  HOUR, 2 * HOUR, 3 * HOUR, 6 * HOUR, 12 * HOUR, DAY];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

function formatNumber(value, digits = 6) {
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential().replace("e+", "e") : String(rounded);
}

// The least of 1, 2 or 5 times a power of ten that is not below the given step.
function roundStep(step) {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * [1, 2, 5, 10].find(factor => factor * power >= step * (1 - 1e-9));
}

function multiples(min, max, step) {
  const first = Math.ceil(min / step);
  return Array.from({length: Math.floor(max / step) - first + 1}, (_, i) => (first + i) * step);
}

const linearScale = {
  place: value => value,
  ticks: (min, max, count) => multiples(min, max, roundStep((max - min) / count)),
  labels: ticks => ticks.map(tick => formatNumber(tick, 13)),
  // Six digits, and more where the view is narrow.
  reading: (place, [min, max]) =>
    formatNumber(place, Math.min(15, Math.max(6, 3 + Math.ceil(Math.log10(Math.abs(place) / (max - min)))))),
};

const logarithmicScale = {
  place: value => value > 0 ? Math.log10(value) : NaN,
  ticks(min, max, count) {
    if (max - min < 1) {
      return linearScale.ticks(10 ** min, 10 ** max, count).map(Math.log10);
    }
    const stride = Math.ceil((max - min) / (1.5 * count));
    const factors = stride === 1 ? [1, 2, 3, 4, 5, 6, 7, 8, 9] : [1];
    return multiples(min - 1, max, stride)
      .flatMap(decade => factors.map(factor => decade + Math.log10(factor)))
      .filter(tick => tick >= min && tick <= max);
  },
  labels(ticks) {
    const all = ticks.map(tick => formatNumber(10 ** tick, 10));
    const span = ticks.at(-1) - ticks[0];
    const shown = span > 2.5 ? /^[0.]*1[0.]*(e|$)/ : span > 0.9 ? /^[0.]*[125][0.]*(e|$)/ : /./;
    return all.map(label => shown.test(label) ? label : "");
  },
  reading: place => formatNumber(10 ** place),
};

// The date from whose midnight time is counted, if the page has one. A typical year has dates but no year.
const {firstDay, anyYear} = document.body.dataset;
const midnight = Date.parse(firstDay) / 1000;
const dateAt = seconds => new Date(1000 * (midnight + seconds));

function dayName(day, withYear) {
  const date = dateAt(day * DAY);
  if (Number.isNaN(date.getTime())) {
    return day + " d";
  }
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}${withYear && !anyYear ? " " + date.getUTCFullYear() : ""}`;
}

function clock(seconds, withSeconds) {
  const rounded = Math.round(seconds * 1e6) / 1e6;
  const day = Math.floor(rounded / DAY);
  const rest = rounded - day * DAY;
  const two = value => (value < 10 ? "0" : "") + Number(value.toFixed(6));
  const time = two(Math.floor(rest / HOUR)) + ":" + two(Math.floor(rest % HOUR / MINUTE));
  return {day, time: withSeconds ? time + ":" + two(rest % MINUTE) : time};
}

function firstsOfMonths(min, max, least) {
  const month = seconds => 12 * dateAt(seconds).getUTCFullYear() + dateAt(seconds).getUTCMonth();
  const stride = [1, 2, 3, 6].find(months => months * 31 * DAY >= least) ?? 12 * Math.ceil(least / (366 * DAY));
  return multiples(month(min), month(max), stride)
    .map(months => Date.UTC(Math.floor(months / 12), months % 12) / 1000 - midnight)
    .filter(tick => tick >= min);
}

const clockScale = {
  place: value => value,
  title: "time",
  ticks(min, max, count) {
    const least = (max - min) / count;
    if (firstDay && least > 20 * DAY) {
      return firstsOfMonths(min, max, least);
    }
    const step = least < 1 ? roundStep(least) : CLOCK_STEPS.find(s => s >= least) ?? DAY * roundStep(least / DAY);
    return multiples(min, max, step);
  },
  labels(ticks) {
    const times = ticks.map(tick => clock(tick, ticks.some(other => other % MINUTE !== 0)));
    if (ticks.every(tick => tick % DAY === 0)) {
      return times.map(({day}) => dayName(day, ticks.at(-1) - ticks[0] > 366 * DAY));
    }
    if (!firstDay && ticks[0] >= 0 && ticks.at(-1) <= DAY) {
      return times.map(({day, time}) => day > 0 ? time.replace("00", "24") : time);
    }
    return times.map(({day, time}, i) => day === times[i - 1]?.day ? time : time + "\n" + dayName(day, true));
  },
  reading(place) {
    const {day, time} = clock(place, true);
    return `${firstDay || day !== 0 ? dayName(day, true) + " " : ""}${time} (${Number(place.toPrecision(12))} s)`;
  },
};

const secondsScale = {...linearScale, reading: place => formatNumber(place, 12) + " s"};

// Seconds read well for two hours.
function timeScale([min, max]) {
  return Math.max(-min, max) > 2 * HOUR ? clockScale : secondsScale;
}

// Widens a range by a share of itself. What differs only by rounding is shown as constant.
function padded([min, max], share) {
  if (!(min <= max)) {
    return [0, 1];
  }
  const size = Math.max(Math.abs(min), Math.abs(max));
  const margin = max - min > Math.max(1e-10 * size, 1e-100) ? share * (max - min) : size > 1e-100 ? 0.01 * size : 1;
  return [min - margin, max + margin];
}

function union(ranges) {
  return ranges.reduce((all, range) => [Math.min(all[0], range[0]), Math.max(all[1], range[1])], [Infinity, -Infinity]);
}
