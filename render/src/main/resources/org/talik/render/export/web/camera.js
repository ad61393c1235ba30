// @ts-check

const RADIAN = Math.PI / 180;

/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Maps positions to the screen as the workbench does: 28 degrees down the largest 4:3 frame. */
class Projection {
  /** @param {Camera} camera @param {number} width @param {number} height */
  constructor(camera, width, height) {
    const [azimuth, plunge] = [camera.azimuth * RADIAN, camera.plunge * RADIAN];
    this.camera = camera;
    this.width = width;
    this.height = height;
    this.focal = Math.min(height, 0.75 * width) / 2 / Math.tan(14 * RADIAN);
    this.right = [Math.cos(azimuth), -Math.sin(azimuth), 0];
    this.ahead = [Math.sin(azimuth) * Math.cos(plunge), Math.cos(azimuth) * Math.cos(plunge), -Math.sin(plunge)];
    this.up = [Math.sin(azimuth) * Math.sin(plunge), Math.cos(azimuth) * Math.sin(plunge), Math.cos(plunge)];
    this.nearest = camera.orthographic ? -Infinity : 0.004 * camera.distance;
    this.pixel = camera.distance / this.focal;
  }

  /** @param {number[]} point @returns {number[]} pixels right and down, and the depth */
  toScreen(point) {
    const { target, exaggeration, distance, orthographic } = this.camera;
    const offset = [point[0] - target[0], point[1] - target[1], (point[2] - target[2]) * exaggeration];
    const depth = dot(offset, this.ahead) + distance;
    const scale = this.focal / (orthographic ? distance : depth);
    return [this.width / 2 + dot(offset, this.right) * scale, this.height / 2 - dot(offset, this.up) * scale, depth];
  }
}

/** The camera part of the way through a flight. @param {Camera} from @param {Camera} to @param {number} part @returns {Camera} */
function between(from, to, part) {
  const eased = part * part * (3 - 2 * part);
  const turn = ((((to.azimuth - from.azimuth) % 360) + 540) % 360) - 180;
  return {
    target: from.target.map((value, axis) => value + (to.target[axis] - value) * eased),
    azimuth: from.azimuth + turn * eased,
    plunge: from.plunge + (to.plunge - from.plunge) * eased,
    distance: from.distance * (to.distance / from.distance) ** eased,
    exaggeration: from.exaggeration * (to.exaggeration / from.exaggeration) ** eased,
    orthographic: to.orthographic,
  };
}

/**
 * Lets the mouse and fingers turn, move and zoom the camera.
 * @param {HTMLElement} surface @param {() => Projection} view @param {(camera: Camera) => void} move
 */
function followGestures(surface, view, move) {
  /** @type {Map<number, number[]>} */
  const pointers = new Map();

  /** @param {number} right @param {number} down in pixels @param {number} zoom */
  function slide(right, down, zoom) {
    const { camera, pixel, right: across, up } = view();
    const target = camera.target.map(
      (value, axis) =>
        value + ((down * up[axis] - right * across[axis]) * pixel) / (axis === 2 ? camera.exaggeration : 1),
    );
    move({ ...camera, target, distance: Math.min(1e8, Math.max(0.05, camera.distance / zoom)) });
  }

  surface.addEventListener("pointerdown", (event) => {
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.clientX, event.clientY]);
  });
  surface.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  surface.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const now = [event.clientX, event.clientY];
    const [right, down] = [now[0] - before[0], now[1] - before[1]];
    const other = [...pointers.values()].find((place) => place !== before);
    pointers.set(event.pointerId, now);
    if (other) {
      /** @type {(place: number[]) => number} */
      const span = (place) => Math.max(1, Math.hypot(place[0] - other[0], place[1] - other[1]));
      slide(right / 2, down / 2, span(now) / span(before));
    } else if (event.buttons > 1 || event.shiftKey) {
      slide(right, down, 1);
    } else {
      const { camera } = view();
      move({
        ...camera,
        azimuth: camera.azimuth + 0.35 * right,
        plunge: Math.max(-90, Math.min(90, camera.plunge + 0.35 * down)),
      });
    }
  });
  surface.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      slide(0, 0, Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)));
    },
    { passive: false },
  );
  surface.addEventListener("contextmenu", (event) => event.preventDefault());
}
