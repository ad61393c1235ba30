// @ts-check

const FLIGHT_MS = matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 1200;

/** Minor names wait this long for the camera to rest, as finding which are hidden is slow. */
const REST_MS = 150;
const MOST_MINOR_NAMES = 80;

/** @type {(mark: Mark) => boolean} */
const isMinorName = (mark) => mark.shape === "none" && mark.rank === 2;

/** Steps through the story, and keeps the scene, the overlay and the panel in agreement. */
class Story {
  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.number = 0;
    this.camera = page.steps[0].camera;
    /** @type {Look[]} */
    this.shown = [];
    /** @type {{from: Camera, start: number} | undefined} */
    this.flight = undefined;
    this.requests = 0;
    this.loading = false;
    this.pending = false;
    this.resting = 0;
    try {
      this.stage = new Stage(byId("stage"), page);
      byId("notice").textContent = "";
    } catch {
      byId("notice").textContent =
        "This browser cannot draw in 3D (WebGL is off). The captions and pictures still work.";
    }
  }

  view() {
    return new Projection(this.camera, Math.max(1, byId("view").clientWidth), Math.max(1, byId("view").clientHeight));
  }

  /** @param {number} number */
  go(number) {
    const { steps, looks } = this.page;
    const step = steps[number];
    if (!step) return;
    this.number = number;
    byId("step-title").textContent = step.title;
    byId("caption").textContent = step.caption;
    byId("back").toggleAttribute("disabled", number === 0);
    byId("next").toggleAttribute("disabled", number === steps.length - 1);
    [...byId("stops").children].forEach((stop, k) =>
      stop.setAttribute("aria-current", k === number ? "step" : "false"),
    );
    byId("stops").children[number].scrollIntoView({ block: "nearest", inline: "center" });
    byId("flip").hidden = step.picture < 0;
    if (step.picture >= 0)
      Object.assign(byId("picture").children[0], {
        src: this.page.images[step.picture],
        alt: step.title,
        className: "",
      });
    this.showPicture(step.picture >= 0);
    // A layer that this step hides is offered as another step shows it.
    const own = step.looks.map((index) => looks[index]);
    const offered = [...new Map([...looks, ...own].map((look) => [look.id, look])).values()];
    const on = new Set(own.map((look) => look.id));
    const update = () => this.show([...new Set([...own, ...offered])].filter((look) => on.has(look.id)));
    offerLayers(offered, on, update);
    update();
    this.flyHome();
  }

  flyHome() {
    this.flight = {
      from: this.camera,
      start: performance.now() - (this.requests > 1 && byId("picture").hidden ? 0 : FLIGHT_MS),
    };
    this.redraw();
  }

  /** @param {boolean} wanted */
  showPicture(wanted) {
    byId("picture").hidden = !wanted;
    byId("flip").textContent = wanted ? "Look around in 3D" : "Back to the picture";
    for (const id of ["reset", "warnings", "notice", "panel", "panel-switch"]) byId(id).hidden = wanted;
    this.redraw();
  }

  /** @param {Look[]} looks */
  async show(looks) {
    const request = ++this.requests;
    this.loading = true;
    this.redraw();
    try {
      const meshes = await this.stage?.prepare(looks);
      if (request !== this.requests) return;
      this.stage?.show(meshes ?? []);
    } catch (failure) {
      this.stage?.show([]);
      byId("notice").textContent = `The 3D scene could not be unpacked; try a newer browser. (${failure})`;
    }
    this.shown = looks;
    this.loading = false;
    explain(looks, this.page);
    this.redraw();
  }

  /** @param {Camera} camera */
  move(camera) {
    this.flight = undefined;
    this.camera = camera;
    this.redraw();
  }

  redraw() {
    clearTimeout(this.resting);
    byId("view").setAttribute("aria-busy", "true");
    if (!this.pending) requestAnimationFrame(() => this.draw());
    this.pending = true;
  }

  draw() {
    this.pending = false;
    const step = this.page.steps[this.number];
    if (this.flight) {
      const part = (performance.now() - this.flight.start) / FLIGHT_MS;
      this.camera = part < 1 ? between(this.flight.from, step.camera, part) : step.camera;
      if (part < 1) this.redraw();
      else this.flight = undefined;
    }
    const { stage } = this;
    let finish = () => {};
    if (stage && byId("picture").hidden) {
      const view = this.view();
      stage.draw(view);
      const taken = ["tools", "warnings"]
        .map(byId)
        .map((part) => [part.offsetLeft, part.offsetTop, part.offsetWidth, part.offsetHeight]);
      const overlay = new Overlay(/** @type {HTMLCanvasElement} */ (byId("overlay")), view, taken);
      overlay.compass();
      overlay.marks(this.shown.flatMap((look) => look.marks.filter((mark) => !isMinorName(mark))));
      if (step.axes) overlay.axes(step.box, this.page.origin);
      // The name of a buried point would pass for that of the ground in front of it.
      finish = () =>
        overlay.marks(
          this.shown.flatMap((look) =>
            look.marks
              .filter((mark) => isMinorName(mark) && overlay.inSight(view.toScreen(mark.points[0])))
              .slice(0, MOST_MINOR_NAMES)
              .filter((mark) => !stage.hides(mark.points[0], look, view)),
          ),
        );
    }
    if (this.pending || this.loading) return;
    this.resting = setTimeout(() => {
      finish();
      byId("view").setAttribute("aria-busy", "false");
    }, REST_MS);
  }
}

const story = new Story(JSON.parse(byId("data").textContent ?? ""));
byId("label").textContent = story.page.label;
byId("steps").hidden = story.page.steps.length < 2;
byId("stops").append(
  ...story.page.steps.map((step, number) =>
    Object.assign(element("button", "", String(number + 1)), { title: step.title, onclick: () => story.go(number) }),
  ),
);
byId("back").onclick = () => story.go(story.number - 1);
byId("next").onclick = () => story.go(story.number + 1);
byId("reset").onclick = () => story.flyHome();
byId("flip").onclick = () => story.showPicture(Boolean(byId("picture").hidden));
byId("picture").onclick = () => byId("picture").children[0].classList.toggle("large");
byId("panel-switch").onclick = () =>
  byId("panel-switch").setAttribute("aria-expanded", String(byId("panel").classList.toggle("open")));
addEventListener("keydown", (event) => {
  if (event.key === "ArrowRight" || event.key === "PageDown") story.go(story.number + 1);
  if (event.key === "ArrowLeft" || event.key === "PageUp") story.go(story.number - 1);
});
byId("stage").addEventListener("webglcontextrestored", () => story.redraw());
followGestures(
  byId("overlay"),
  () => story.view(),
  (camera) => story.move(camera),
);
new ResizeObserver(() => story.redraw()).observe(byId("view"));
story.go(0);
