// @ts-check

/** Each layer is drawn this fraction nearer than the one before, so that shared planes hold still. */
const DEPTH_BIAS = 3e-5;

const VERTEX_SHADER = `
  uniform vec2 share, bias;
  varying vec2 place;
  varying float light;
  void main() {
    place = uv * share;
    #ifdef LIT
      light = min(1.0, 0.52 + 0.5 * abs(normalize(normalMatrix * normal).z));
    #else
      light = 1.0;
    #endif
    vec3 seen = (modelViewMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * vec4(seen * (1.0 - bias.x) + vec3(0.0, 0.0, bias.y), 1.0);
  }`;

const FRAGMENT_SHADER = `
  uniform sampler2D paint;
  uniform float strength;
  varying vec2 place;
  varying float light;
  void main() {
    vec4 colour = texture2D(paint, place);
    if (colour.a == 0.0) discard;
    #ifdef SOLID
      if (colour.a < 0.5) discard;
      colour /= colour.a;
    #endif
    gl_FragColor = vec4(colour.rgb * light, colour.a) * strength;
  }`;

/** Undoes the packing of Stock.java. @param {PackedMesh} packed @returns {Promise<object>} */
async function unpackMesh({ vertices, lit, data }) {
  const text = atob(data);
  const deflated = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const stream = new Blob([deflated]).stream().pipeThrough(new DecompressionStream("deflate"));
  const planes = new Uint8Array(await new Response(stream).arrayBuffer());
  const { buffer } = planes.map((_, at) => planes[(at & 3) * (planes.length >> 2) + (at >> 2)]);
  const corners = new Uint32Array(buffer, vertices * (lit ? 32 : 20));
  for (let k = 1; k < corners.length; k++) corners[k] += corners[k - 1];
  const geometry = new THREE.BufferGeometry();
  geometry.addAttribute("position", new THREE.BufferAttribute(new Float32Array(buffer, 0, 3 * vertices), 3));
  geometry.addAttribute("uv", new THREE.BufferAttribute(new Float32Array(buffer, 12 * vertices, 2 * vertices), 2));
  if (lit)
    geometry.addAttribute(
      "normal",
      new THREE.BufferAttribute(new Float32Array(buffer, 20 * vertices, 3 * vertices), 3),
    );
  geometry.setIndex(new THREE.BufferAttribute(corners, 1));
  geometry.computeBoundingSphere();
  geometry.computeBoundingBox();
  return geometry;
}

/**
 * Mipmaps need sides that are powers of two. Padding keeps every texel as it is, where scaling would mix them.
 * @param {string} url @returns {Promise<object>}
 */
async function unpackTexture(url) {
  const image = new Image();
  await new Promise((onload, onerror) => Object.assign(image, { onload, onerror, src: url }));
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [image.width, image.height].map((side) => 2 ** Math.ceil(Math.log2(side)));
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.imageSmoothingEnabled = false;
  pen.drawImage(image, 0, 0);
  pen.drawImage(image, image.width - 1, 0, 1, image.height, image.width, 0, canvas.width - image.width, image.height);
  pen.drawImage(
    canvas,
    0,
    image.height - 1,
    canvas.width,
    1,
    0,
    image.height,
    canvas.width,
    canvas.height - image.height,
  );
  const texture = Object.assign(new THREE.CanvasTexture(canvas), {
    flipY: false,
    premultiplyAlpha: true,
    anisotropy: 4,
  });
  texture.repeat.set(image.width / canvas.width, image.height / canvas.height);
  return texture;
}

/** The meshes of the layers, in WebGL. */
class Stage {
  /** @param {HTMLElement} canvas @param {Page} page */
  constructor(canvas, page) {
    this.page = page;
    this.renderer = new THREE.WebGLRenderer({ canvas, antialias: true, alpha: true, preserveDrawingBuffer: true });
    this.world = new THREE.Scene();
    this.eye = new THREE.Camera();
    /** @type {Map<string, Promise<any>>} */
    this.made = new Map();
  }

  /** @param {string} key @param {() => Promise<object>} make */
  once(key, make) {
    if (!this.made.has(key)) this.made.set(key, make());
    return this.made.get(key);
  }

  /** Unpacks layers. @param {Look[]} looks @returns {Promise<object[]>} their meshes */
  prepare(looks) {
    return Promise.all(looks.flatMap((look, rank) => look.parts.map((part) => this.meshOf(look, part, rank))));
  }

  /** @param {Look} look @param {Part} part @param {number} rank */
  async meshOf(look, part, rank) {
    const packed = this.page.meshes[part.mesh];
    const geometry = await this.once(`mesh ${part.mesh}`, () => unpackMesh(packed));
    const texture = await this.once(`image ${part.image}`, () => unpackTexture(this.page.images[part.image]));
    const transparent = look.opacity < 1 || part.seeThrough;
    const mesh = new THREE.Mesh(
      geometry,
      new THREE.ShaderMaterial({
        vertexShader: VERTEX_SHADER,
        fragmentShader: FRAGMENT_SHADER,
        defines: { LIT: packed.lit && !transparent, SOLID: !transparent },
        uniforms: {
          paint: { value: texture },
          share: { value: texture.repeat },
          strength: { value: look.opacity },
          bias: { value: new THREE.Vector2() },
        },
        side: THREE.DoubleSide,
        premultipliedAlpha: true,
        depthWrite: !transparent,
        transparent,
      }),
    );
    mesh.position.fromArray(part.origin);
    mesh.scale.z = 1 / part.stretch;
    mesh.userData = { bias: DEPTH_BIAS * rank, look };
    return mesh;
  }

  /** @param {object[]} meshes */
  show(meshes) {
    for (const old of [...this.world.children]) this.world.remove(old);
    for (const mesh of meshes) this.world.add(mesh);
  }

  /** Whether a solid layer other than its own lies in front of a point. @param {number[]} point @param {Look} own @param {Projection} view */
  hides(point, own, view) {
    const start = new THREE.Vector3().fromArray(point).multiply(this.world.scale);
    const toEye = view.camera.orthographic
      ? new THREE.Vector3().fromArray(view.ahead).negate()
      : this.eye.position.clone().sub(start);
    const reach = view.camera.orthographic ? Infinity : toEye.length();
    const ray = new THREE.Raycaster(start, toEye.normalize(), 6 * view.pixel, reach);
    return [...this.world.children].some(
      (mesh) => mesh.userData.look !== own && !mesh.material.transparent && ray.intersectObject(mesh).length > 0,
    );
  }

  /** @param {Projection} view */
  draw(view) {
    const { camera, width, height } = view;
    const { renderer, world, eye } = this;
    const density = Math.min(2, devicePixelRatio);
    const [columns, rows] = [Math.round(width * density), Math.round(height * density)];
    if (renderer.domElement.width !== columns || renderer.domElement.height !== rows)
      renderer.setSize(columns, rows, false);
    world.scale.z = camera.exaggeration;
    world.updateMatrixWorld();
    const target = new THREE.Vector3().fromArray(camera.target).multiply(world.scale);
    const ahead = new THREE.Vector3().fromArray(view.ahead);
    eye.position.copy(target).addScaledVector(ahead, -camera.distance);
    eye.up.fromArray(view.up);
    eye.lookAt(target);
    let [near, far] = [0.9 * camera.distance, 1.1 * camera.distance];
    for (const mesh of world.children) {
      const ball = mesh.geometry.boundingSphere.clone().applyMatrix4(mesh.matrixWorld);
      const depth = ball.center.sub(eye.position).dot(ahead);
      near = Math.min(near, depth - 1.05 * ball.radius);
      far = Math.max(far, depth + 1.05 * ball.radius);
      const { bias } = mesh.userData;
      mesh.material.uniforms.bias.value.fromArray(camera.orthographic ? [0, bias * camera.distance] : [bias, 0]);
      // The library sorts translucent meshes by their origins, which need not lie in them.
      mesh.renderOrder = mesh.material.transparent ? -depth : 0;
    }
    near = Math.max(view.nearest, near);
    const half = (camera.orthographic ? view.pixel : near / view.focal) / 2;
    const frame = [-half * width, half * width, half * height, -half * height, near, far];
    eye.projectionMatrix[camera.orthographic ? "makeOrthographic" : "makePerspective"](...frame);
    renderer.render(world, eye);
  }
}
