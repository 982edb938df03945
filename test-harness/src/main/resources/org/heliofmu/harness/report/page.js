// Finds the figures and the tables, and brings them to life.

function findCharts() {
  return [...document.querySelectorAll("section")].flatMap(section => {
    const shared = new Map();
    return [...section.querySelectorAll("figure")].map(figure => {
      const {xScale, xTitle} = figure.dataset;
      const key = xScale === "linear" ? figure : xScale + " " + xTitle;
      if (!shared.has(key)) {
        shared.set(key, new Abscissa(xScale));
      }
      return new Chart(figure, shared.get(key));
    });
  });
}

// Only plots near the window exist, so neither opening nor zooming costs more on a long page.
function drawLazily(charts) {
  const byBox = new Map(charts.map(chart => [chart.box, chart]));
  const near = new Set();
  const visibility = new IntersectionObserver(entries => entries.forEach(async ({target, isIntersecting}) => {
    const chart = byBox.get(target);
    if (!isIntersecting) {
      near.delete(chart);
      chart.hide();
      return;
    }
    near.add(chart);
    await chart.load();
    if (near.has(chart)) {
      chart.show();
    }
  }), {rootMargin: "400px"});
  const sizes = new ResizeObserver(entries => entries.forEach(({target}) => byBox.get(target).resize()));
  byBox.forEach((chart, box) => [visibility, sizes].forEach(observer => observer.observe(box)));

  // Printing cannot wait for numbers to be unpacked, so that is done once the first plots stand.
  setTimeout(async () => {
    for (const chart of charts) {
      await chart.load();
    }
  }, 1000);
  addEventListener("beforeprint", () => charts.forEach(chart => chart.show()));
}

function create(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function addToolbar(charts) {
  const bar = document.createElement("nav");
  document.querySelector("header").after(bar);
  const abscissae = [...new Set(charts.map(chart => chart.abscissa))];
  const reset = create(bar, "button", {
    id: "reset",
    textContent: "Reset zoom",
    disabled: true,
    onclick: () => abscissae.forEach(abscissa => abscissa.reset()),
  });
  document.addEventListener("zoom", () => reset.disabled = !charts.some(c => c.abscissa.zoomed ?? c.yZoomed));
  if (charts.length > 6) {
    const filter = create(bar, "input", {type: "search", placeholder: "Filter plots", ariaLabel: "Filter plots"});
    const count = create(bar, "b", {role: "status"});
    filter.oninput = () => count.textContent = filterPlots(charts.map(chart => chart.figure), filter.value);
  }
  const headings = [...document.querySelectorAll("h2")];
  if (headings.length > 3) {
    const contents = create(bar, "select", {ariaLabel: "Go to a section"});
    contents.append(new Option("Go to\u2026"), ...headings.map(heading => new Option(heading.textContent)));
    // The choice stays while the list has the focus, or the arrow keys would never pass the first.
    contents.onchange = () => headings[contents.selectedIndex - 1]?.scrollIntoView();
    contents.onblur = contents.onpointerdown = () => contents.selectedIndex = 0;
  }
  create(bar, "span", {
    textContent: "Drag to zoom, double-click to reset. Ctrl+wheel zooms, Shift+wheel pans. "
      + "Click a title to enlarge its plot, or a legend to hide its curve. "
      + "In a plot, arrows read values, Page Up finds the peak, + and \u2212 zoom.",
  });
  charts.forEach(({figure}) => {
    const title = figure.querySelector("h4");
    actsAsButton(title, () => title.ariaPressed = String(figure.classList.toggle("wide")));
  });
}

// A whole title finds only its own plots, though others name it. Gives the count in words.
function filterPlots(figures, query) {
  const title = figure => figure.querySelector("h4").textContent.toLowerCase();
  const asked = alternatives(query);
  const found = new Set(asked.length === 0 ? figures : asked.flatMap(words => {
    const named = figures.filter(figure => title(figure) === words.join(" "));
    return named.length > 0 ? named : figures.filter(figure => hasAll(figure.querySelector("figcaption").textContent, words));
  }));
  figures.forEach(figure => figure.hidden = !found.has(figure));
  const isEmpty = part => part.querySelector("figure") !== null && part.querySelector("figure:not([hidden])") === null;
  document.querySelectorAll(".plots, section").forEach(part => part.hidden = isEmpty(part));
  document.querySelectorAll("h3").forEach(heading =>
    heading.hidden = heading.nextElementSibling?.matches(".plots[hidden]") ?? false);
  if (asked.length === 0) {
    return "";
  }
  figures.find(figure => !figure.hidden)?.scrollIntoView({block: "nearest"});
  return found.size === 0 ? "No match" : `${found.size} of ${figures.length} plots`;
}

// A line would otherwise break at any hyphen, even between the two of an option.
function breakOnlyBeforeOptions(command) {
  const parts = command.textContent.split(/ (?=-)/);
  command.textContent = "";
  parts.forEach((part, i) => {
    command.append(i === 0 ? "" : " ");
    create(command, "span", {textContent: part});
  });
}

document.querySelectorAll("code").forEach(breakOnlyBeforeOptions);
const charts = findCharts();
if (charts.length > 0) {
  addToolbar(charts);
  drawLazily(charts);
}
document.querySelectorAll(".table").forEach(box => new LiveTable(box));
