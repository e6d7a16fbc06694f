// Zoom and hover for plots, which the server draws, and help with forms. Pages work without it.

const NARROWEST = 0.5; // m/z
const REACH = 14; // pixels from a peak within which its tip shows
const LEAST_DRAG = 6;
const LONGEST_IN_ADDRESS = 2000; // characters

class Plot {
  constructor(figure) {
    this.figure = figure;
    this.canvas = figure.querySelector(".canvas");
    [this.band, this.pointer, this.tip] = ["band", "pointer", "tip"].map((name) =>
      figure.appendChild(Object.assign(document.createElement("div"), { className: name, hidden: true })),
    );
    this.range = null;
    this.requests = 0;
    this.adopt();
    this.width = this.svg.viewBox.baseVal.width;
    this.whole = this.scale?.slice(0, 2);
    this.listen();
    if (this.whole) this.listenForZoom();
  }

  adopt() {
    this.svg = this.canvas.querySelector("svg");
    this.tips = JSON.parse(this.svg.dataset.tips);
    this.scale = JSON.parse(this.svg.dataset.zoom ?? "null"); // low, high, and their pixels
  }

  listen() {
    let timer;
    new ResizeObserver(() => {
      clearTimeout(timer);
      if (Math.abs(this.wantedWidth() - this.width) > 2) timer = setTimeout(() => this.redraw(), 50);
    }).observe(this.canvas);
    for (const type of ["pointermove", "pointerdown"]) {
      this.canvas.addEventListener(type, (event) => this.hover(event));
    }
    this.canvas.addEventListener("pointerleave", (event) => {
      if (event.pointerType === "mouse") this.hideTip();
    });
  }

  listenForZoom() {
    const actions = {
      in: () => this.move(0.5, 0),
      out: () => this.move(2, 0),
      all: () => this.show(null),
      left: () => this.move(1, -0.25),
      right: () => this.move(1, 0.25),
    };
    const keys = { "+": "in", "=": "in", "-": "out", 0: "all", ArrowLeft: "left", ArrowRight: "right" };
    for (const each of this.figure.querySelectorAll(".tools, .hint")) each.hidden = false;
    for (const button of this.figure.querySelectorAll("button[data-zoom]")) {
      button.addEventListener("click", actions[button.dataset.zoom]);
    }
    const on = (type, handle) => this.canvas.addEventListener(type, handle);
    on("dblclick", actions.all);
    on("keydown", (event) => {
      if (!(event.key in keys) || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      actions[keys[event.key]]();
    });
    on("pointerdown", (event) => {
      if (event.button) return;
      this.start = this.place(event).x;
      this.canvas.setPointerCapture(event.pointerId);
    });
    on("pointermove", (event) => {
      const span = this.dragged(event);
      this.band.hidden = !span;
      if (!span) return;
      this.hideTip();
      this.put(this.band, { left: span[0], width: span[1] - span[0], height: this.svg.viewBox.baseVal.height });
    });
    for (const type of ["pointerup", "pointercancel"]) {
      on(type, (event) => {
        const span = type === "pointerup" && this.dragged(event);
        this.start = undefined;
        this.band.hidden = true;
        const [low, high, left, right] = this.scale;
        if (span) this.show(span.map((x) => low + ((x - left) / (right - left)) * (high - low)));
      });
    }
  }

  wantedWidth() {
    return Math.min(Math.max(Math.floor(this.canvas.clientWidth), 240), 4000);
  }

  // Pixels of the page to one of the drawing.
  factor() {
    return this.svg.getBoundingClientRect().width / this.svg.viewBox.baseVal.width;
  }

  place(event) {
    const box = this.svg.getBoundingClientRect();
    return { x: (event.clientX - box.left) / this.factor(), y: (event.clientY - box.top) / this.factor() };
  }

  put(element, lengths) {
    for (const [name, value] of Object.entries(lengths)) element.style[name] = `${value * this.factor()}px`;
  }

  dragged(event) {
    const { x } = this.place(event);
    if (this.start === undefined || Math.abs(x - this.start) < LEAST_DRAG) return null;
    return [Math.min(x, this.start), Math.max(x, this.start)];
  }

  hover(event) {
    const { x, y } = this.place(event);
    let [nearest, least] = [null, Infinity];
    for (const tip of this.tips) {
      const across = Math.abs(tip[0] - x);
      const along = Math.max(tip[1] - y, y - tip[2], 0);
      if (across < REACH && along < 4 * REACH && across + along / 3 < least) {
        [nearest, least] = [tip, across + along / 3];
      }
    }
    if (!nearest) return this.hideTip();
    const [at, top, bottom, text] = nearest;
    this.tip.textContent = text;
    this.tip.hidden = this.pointer.hidden = false;
    const room = this.tip.offsetWidth / this.factor() + 12;
    const left = at + room > this.svg.viewBox.baseVal.width ? Math.max(at - room, 0) : at + 12;
    this.put(this.tip, { left, top: Math.max(y - 30, 0) });
    this.put(this.pointer, { left: at, top: top - 2, height: bottom - top + 4 });
  }

  hideTip() {
    this.tip.hidden = this.pointer.hidden = true;
  }

  move(stretch, shift) {
    const [low, high] = this.range ?? this.whole;
    const middle = (low + high) / 2 + shift * (high - low);
    const half = (stretch * (high - low)) / 2;
    this.show([middle - half, middle + half]);
  }

  show(range) {
    const [first, last] = this.whole;
    const width = range ? Math.max(range[1] - range[0], NARROWEST) : Infinity;
    this.range = null;
    if (width < last - first) {
      const low = Math.min(Math.max((range[0] + range[1] - width) / 2, first), last - width);
      this.range = [low, low + width];
    }
    this.redraw();
  }

  async redraw() {
    const request = ++this.requests;
    const url = new URL(this.figure.dataset.source, location);
    if (this.range) ["low", "high"].forEach((name, i) => url.searchParams.set(name, this.range[i].toFixed(4)));
    this.figure.querySelector(".save")?.setAttribute("href", url.pathname + url.search);
    this.width = this.wantedWidth();
    url.searchParams.set("width", this.width);
    url.searchParams.set("interactive", "true");
    const svg = await fetch(url).then((response) => (response.ok ? response.text() : null), () => null);
    if (request !== this.requests) return;
    if (svg) {
      this.canvas.innerHTML = svg;
      this.adopt();
      this.hideTip();
    } else if (this.whole) {
      this.figure.querySelector(".hint").textContent = "The plot could not be redrawn. Reload the page.";
    }
  }
}

// A browser that is refused in the middle of an upload may show no reason.
function checkSize(form) {
  const status = form.querySelector("[role=status]");
  const limit = Number(form.dataset.limit);
  form.addEventListener("submit", (event) => {
    const size = (form.elements.file.files[0]?.size ?? 0) + form.elements.peaks.value.length;
    status.textContent = size > limit ? `That is more than the limit of ${limit / 1e6} MB.` : "Searching…";
    if (size > limit) event.preventDefault();
  });
  addEventListener("pageshow", () => (status.textContent = ""));
}

// A one-line field would join the cells of a spreadsheet, and a long list fits in no address.
function takePastedLists(box) {
  box.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text").trim();
    if (!text.includes("\n") && text.length < LONGEST_IN_ADDRESS) return;
    event.preventDefault();
    box.disabled = true;
    box.form.append(Object.assign(document.createElement("textarea"), { name: "q", value: text, hidden: true }));
    box.form.method = "post";
    box.form.submit();
  });
  addEventListener("pageshow", () => {
    box.disabled = false;
    box.form.method = "get";
    box.form.querySelector("textarea")?.remove();
  });
}

document.querySelectorAll('form[action="/entries"] [type=search]').forEach(takePastedLists);
document.querySelectorAll("figure.plot").forEach((figure) => new Plot(figure));
document.querySelectorAll("form[data-limit]").forEach(checkSize);
