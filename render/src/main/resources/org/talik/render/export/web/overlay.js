// @ts-check

const [TEXT, FAINT, PLATE, GRID] = ["#e6edf3", "#9ba7b6", "#10151cd9", "#9fb4d05c"];

/** The corners of each glyph as [radius, degrees]. @type {Record<string, number[][]>} */
const GLYPHS = {
  square: [45, 135, 225, 315].map((angle) => [1.25, angle]),
  diamond: [0, 90, 180, 270].map((angle) => [1.25, angle]),
  triangle: [0, 120, 240].map((angle) => [1.25, angle]),
  star: Array.from({ length: 10 }, (_, k) => [k % 2 ? 0.55 : 1.35, 36 * k]),
  cross: Array.from({ length: 8 }, (_, k) => [k % 2 ? 1.3 : 0.25, 45 * k]),
};

/** Andrew's monotone chain. @param {number[][]} points @returns {number[][]} */
function convexHull(points) {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, [...sorted].reverse()].flatMap((side) => {
    /** @type {number[][]} */
    const chain = [];
    for (const p of side) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if ((b[0] - a[0]) * (p[1] - a[1]) > (b[1] - a[1]) * (p[0] - a[0])) break;
        chain.pop();
      }
      chain.push(p);
    }
    return chain.slice(0, -1);
  });
}

/** One frame of what is drawn flat over the scene: symbols, annotations, names, axes and north. */
class Overlay {
  /** @param {HTMLCanvasElement} canvas @param {Projection} view @param {number[][]} taken boxes that words avoid */
  constructor(canvas, view, taken) {
    [canvas.width, canvas.height] = [view.width * devicePixelRatio, view.height * devicePixelRatio];
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(this.pen, { lineJoin: "round", lineCap: "round", textAlign: "center", textBaseline: "middle" });
    this.view = view;
    this.taken = taken;
  }

  /** @param {number[][]} pixels */
  trace(pixels) {
    this.pen.beginPath();
    let down = false;
    for (const [x, y, depth] of pixels) {
      const behind = depth < this.view.nearest;
      if (!behind) this.pen[down ? "lineTo" : "moveTo"](x, y);
      down = !behind;
    }
  }

  /** @param {number[][]} pixels @param {string} colour @param {number} width */
  line(pixels, colour, width) {
    this.trace(pixels);
    Object.assign(this.pen, { strokeStyle: colour, lineWidth: width }).stroke();
  }

  /** @param {number[]} from @param {number[]} tip @param {string} colour @param {number} width */
  arrowhead(from, tip, colour, width) {
    const heading = Math.atan2(tip[1] - from[1], tip[0] - from[0]);
    const [left, right] = [-0.45, 0.45].map((turn) => [
      tip[0] - 11 * Math.cos(heading + turn),
      tip[1] - 11 * Math.sin(heading + turn),
      tip[2],
    ]);
    this.line([left, tip, right], colour, width);
  }

  /** @param {Mark[]} marks */
  marks(marks) {
    marks.forEach((mark) => this.shape(mark));
    marks
      .filter((mark) => mark.text)
      .sort((a, b) => a.rank - b.rank)
      .forEach((mark) => {
        const ends = mark.points.slice(0, mark.shape === "dimension" ? 2 : 1);
        const middle = [0, 1, 2].map((axis) => ends.reduce((sum, end) => sum + end[axis], 0) / ends.length);
        const at = this.view.toScreen(middle);
        if (mark.rank === 0) this.callout(mark, at);
        else
          this.name(mark.text, at, mark.rank === 1 ? TEXT : FAINT, [
            [0, -1],
            [1, 0],
            [-1, 0],
          ]);
      });
  }

  /** @param {Mark} mark */
  shape({ shape, points, size, colour, rank }) {
    const { pen } = this;
    const pixels = points.map((point) => this.view.toScreen(point));
    const seen = pixels.filter((pixel) => pixel[2] >= this.view.nearest);
    pen.fillStyle = colour;
    if (["line", "arrow", "dimension"].includes(shape)) {
      if (rank === 0) this.line(pixels, PLATE, size + 2);
      this.line(pixels, colour, size);
      if (shape !== "line" && pixels.length > 1)
        this.arrowhead(pixels[pixels.length - 2], pixels[pixels.length - 1], colour, size);
      if (shape === "dimension") this.arrowhead(pixels[1], pixels[0], colour, size);
    } else if (shape === "hull") {
      this.trace(convexHull(seen));
      pen.fill();
    } else if (shape !== "none") {
      for (const [x, y] of seen) {
        this.trace(
          (GLYPHS[shape] ?? []).map(([radius, angle]) => [
            x + (radius * size * Math.sin(angle * RADIAN)) / 2,
            y - (radius * size * Math.cos(angle * RADIAN)) / 2,
          ]),
        );
        if (!GLYPHS[shape]) pen.arc(x, y, size / 2, 0, 2 * Math.PI);
        pen.closePath();
        Object.assign(
          pen,
          shape === "ring" ? { strokeStyle: colour, lineWidth: 2 } : { strokeStyle: PLATE, lineWidth: 1.5 },
        ).stroke();
        if (shape !== "ring") pen.fill();
      }
    }
  }

  /** @param {number[]} pixel */
  inSight([x, y, depth]) {
    return depth >= this.view.nearest && x >= 0 && y >= 0 && x <= this.view.width && y <= this.view.height;
  }

  /** @param {number[]} box left, top, width and height */
  isFree([x, y, width, height]) {
    return (
      x >= 0 &&
      y >= 0 &&
      x + width <= this.view.width &&
      y + height <= this.view.height &&
      this.taken.every(
        (other) => x > other[0] + other[2] || other[0] > x + width || y > other[1] + other[3] || other[1] > y + height,
      )
    );
  }

  /** Words beside a point, left out where they find no room. @param {string} text @param {number[]} at @param {string} colour @param {number[][]} sides */
  name(text, at, colour, sides) {
    const { pen } = this;
    pen.font = "11px system-ui, sans-serif";
    const width = pen.measureText(text).width + 8;
    const box = sides
      .map(([right, down]) => [at[0] - width / 2 + right * (width / 2 + 6), at[1] - 8 + down * 14, width, 16])
      .find((place) => this.isFree(place));
    if (box && this.inSight(at)) this.plate(box, [text], colour);
  }

  /** An annotation's words, at the end of a leader that is as short as the room allows. @param {Mark} mark @param {number[]} at */
  callout({ text, colour }, at) {
    if (!this.inSight(at)) return;
    const { pen, view } = this;
    pen.font = `600 ${view.width < 500 ? 11 : 13}px system-ui, sans-serif`;
    const lines = text.split("\n").flatMap((paragraph) =>
      paragraph.split(" ").reduce((rows, word) => {
        const longer = `${rows[rows.length - 1]} ${word}`;
        const fits = rows.length > 0 && pen.measureText(longer).width < Math.min(220, 0.42 * view.width);
        return fits ? [...rows.slice(0, -1), longer] : [...rows, word];
      }, /** @type {string[]} */ ([])),
    );
    const width = Math.max(...lines.map((line) => pen.measureText(line).width)) + 14;
    const height = 16 * lines.length + 8;
    const places = [26, 60, 100, 150].flatMap((reach) =>
      [45, -45, 0, 135, -135, 90, -90, 180].map((angle) => [
        Math.max(
          2,
          Math.min(view.width - width - 2, at[0] - width / 2 + Math.sin(angle * RADIAN) * (reach + width / 2)),
        ),
        Math.max(2, at[1] - height / 2 - Math.cos(angle * RADIAN) * (reach + height / 2)),
        width,
        height,
      ]),
    );
    const box = places.find((place) => this.isFree(place)) ?? places[0];
    this.line(
      [at, [Math.max(box[0], Math.min(box[0] + width, at[0])), Math.max(box[1], Math.min(box[1] + height, at[1]))]],
      colour,
      1.5,
    );
    this.plate(box, lines, TEXT);
    pen.strokeRect(box[0], box[1], width, height);
    this.taken.push([at[0] - 5, at[1] - 5, 10, 10]);
  }

  /** @param {number[]} box @param {string[]} lines @param {string} colour */
  plate(box, lines, colour) {
    const [x, y, width, height] = box;
    Object.assign(this.pen, { fillStyle: PLATE }).fillRect(x, y, width, height);
    this.pen.fillStyle = colour;
    lines.forEach((line, row) =>
      this.pen.fillText(line, x + width / 2, y + height / 2 + 16 * (row - (lines.length - 1) / 2) + 0.5),
    );
    this.taken.push(box);
  }

  /** Graduates the two lower edges nearest the eye, and the upright one at the left. @param {number[][]} box @param {number[]} origin */
  axes([low, high], origin) {
    const { view } = this;
    const front = [0, 1].map((axis) => (view.ahead[axis] > 0 ? low : high)[axis]);
    const left = [0, 1].map((axis) => (view.right[axis] > 0 ? low : high)[axis]);
    [
      [0, front[1], low[2]],
      [front[0], 0, low[2]],
      [...left, 0],
    ].forEach((through, axis) => {
      /** @type {(value: number) => number[]} */
      const at = (value) => view.toScreen(through.map((fixed, other) => (other === axis ? value : fixed)));
      const [start, end] = [at(low[axis]), at(high[axis])];
      const length = Math.min(5000, Math.hypot(end[0] - start[0], end[1] - start[1]));
      if (!(length > 30)) return;
      this.line([start, end], GRID, 1);
      const least = ((high[axis] - low[axis]) * (axis === 2 ? 36 : 90)) / length;
      const step =
        [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(least))).find((size) => size >= least) ??
        least;
      for (let k = Math.ceil((low[axis] + origin[axis]) / step); k * step <= high[axis] + origin[axis]; k++) {
        const tick = at(k * step - origin[axis]);
        this.line([tick, [tick[0] - (axis === 2 ? 5 : 0), tick[1] + (axis === 2 ? 0 : 5)]], FAINT, 1);
        this.name(`${Number((k * step).toFixed(4))} ${["E", "N", "m"][axis]}`, tick, FAINT, [
          axis === 2 ? [-1, 0] : [0, 1],
        ]);
      }
    });
  }

  /** North, and under it the exaggeration. */
  compass() {
    const { pen, view } = this;
    const [x, y] = [view.width - 48, view.height - 58];
    const [right, down] = [view.right[1], -Math.cos(view.camera.azimuth * RADIAN)];
    const { exaggeration } = view.camera;
    pen.font = "11px system-ui, sans-serif";
    this.plate(
      [x - 44, y + 34, 88, 18],
      [exaggeration === 1 ? "True heights" : `Heights ×${Number(exaggeration.toPrecision(3))}`],
      TEXT,
    );
    pen.beginPath();
    pen.arc(x, y, 29, 0, 2 * Math.PI);
    Object.assign(pen, { fillStyle: PLATE }).fill();
    const [tail, tip] = [-18, 11].map((reach) => [x + reach * right, y + reach * down]);
    this.line([tail, tip], "#58b0ff", 2);
    this.arrowhead(tail, tip, "#58b0ff", 2);
    Object.assign(pen, { fillStyle: TEXT }).fillText("N", x + 20 * right, y + 20 * down);
    this.taken.push([x - 30, y - 30, 60, 60]);
  }
}
