// Sorts and filters a table. The rows of a long one are packed, and only some are laid out at a time.

const ROWS_AT_A_TIME = 2000, ROWS_WORTH_A_FILTER = 15;
const collator = new Intl.Collator("en", {numeric: true});

// The number with which a cell begins, as in "-0.5+-2i", "3 K" or "1 to 2"; NaN for a word.
function leadingNumber(text) {
  return parseFloat(text.replace(/^([-+]?)inf\b/i, "$1Infinity"));
}

// Commas part alternatives, each of which is words that must all be there.
function alternatives(query) {
  return query.toLowerCase().split(",").map(part => part.split(/\s+/).filter(word => word !== ""))
    .filter(words => words.length > 0);
}

function hasAll(text, words) {
  return words.every(word => text.toLowerCase().includes(word));
}

class LiveTable {
  constructor(box) {
    this.box = box;
    this.headings = [...box.querySelectorAll("th")];
    this.body = box.querySelector("tbody");
    this.limit = ROWS_AT_A_TIME;
    this.query = [];
    this.headings.forEach(heading => {
      const button = Object.assign(document.createElement("button"), {textContent: heading.textContent});
      heading.replaceChildren(button);
      heading.onclick = () => this.sortBy(heading);
    });
    if (this.body.rows.length >= ROWS_WORTH_A_FILTER) {
      this.addTools();
    }
  }

  addTools() {
    const cut = this.box.nextElementSibling?.matches(".count") ? this.box.nextElementSibling : null;
    const tools = Object.assign(document.createElement("div"), {className: "tools"});
    this.box.before(tools);
    const filter = create(tools, "input", {type: "search", placeholder: "Filter rows", ariaLabel: "Filter rows"});
    filter.oninput = () => {
      this.query = alternatives(filter.value);
      this.show();
    };
    this.count = create(tools, "span", {role: "status", textContent: cut ? this.counted(cut.textContent) : ""});
    this.more = create(tools, "button", {textContent: "Show more", hidden: cut === null});
    this.more.onclick = () => {
      this.limit += ROWS_AT_A_TIME;
      this.show();
    };
    cut?.remove();
  }

  counted(sentence) {
    return sentence + " Sorting and filtering take all.";
  }

  rows() {
    const columns = this.headings.length;
    const id = this.box.dataset.rows;
    this.loading ??= id
      ? texts(id).then(rows => rows.map(([tone, ...rest]) => ({tone, cells: rest.slice(0, columns), keys: rest.slice(columns)})))
      : Promise.resolve([...this.body.rows].map(row =>
        ({tone: row.className, cells: [...row.cells].map(cell => cell.textContent), keys: []})));
    return this.loading;
  }

  // Up, down, and as it was written.
  sortBy(heading) {
    const next = {ascending: "descending", descending: null, none: "ascending"}[heading.ariaSort ?? "none"];
    this.headings.forEach(other => other.ariaSort = other === heading ? next : null);
    this.show();
  }

  // Numbers come before words, and empty cells last, either way up.
  sorted(rows) {
    const heading = this.headings.find(one => one.ariaSort);
    if (!heading) {
      return rows;
    }
    const sign = heading.ariaSort === "ascending" ? 1 : -1;
    return rows.map(row => {
      const text = row.cells[heading.cellIndex];
      const value = leadingNumber(row.keys[heading.cellIndex] || text);
      return {row, text, value, rank: text === "" ? 2 : Number.isNaN(value) ? 1 : 0};
    }).sort((a, b) => a.rank - b.rank || sign * (a.value - b.value || collator.compare(a.text, b.text)))
      .map(({row}) => row);
  }

  async show() {
    this.box.ariaBusy = "true";
    const all = await this.rows();
    const matching = this.query.length === 0 ? all
      : all.filter(row => this.query.some(words => hasAll(row.cells.join(" "), words)));
    const shown = this.sorted(matching).slice(0, this.limit);
    const lines = document.createDocumentFragment();
    for (const {tone, cells} of shown) {
      const line = create(lines, "tr", {className: tone});
      cells.forEach((textContent, i) => create(line, "td", {textContent, className: this.headings[i].className}));
    }
    this.body.replaceChildren(lines);
    if (this.count) {
      this.more.hidden = shown.length === matching.length;
      this.count.textContent = !this.more.hidden ? this.counted(`These are the first ${shown.length} of ${matching.length} rows.`)
        : matching.length === 0 ? "No match" : matching.length < all.length ? `${matching.length} of ${all.length} rows` : "";
    }
    this.box.ariaBusy = null;
  }
}
