// @ts-check
// What Page.java writes, declared for the type checker. Positions are metres east, north and up from the origin.

/** @typedef {{target: number[], azimuth: number, plunge: number, distance: number, exaggeration: number, orthographic: boolean}} Camera */
/** @typedef {{title: string, caption: string, camera: Camera, axes: boolean, box: number[][], looks: number[], picture: number}} Step */
/** @typedef {{mesh: number, image: number, origin: number[], stretch: number, seeThrough: boolean}} Part */
/** @typedef {{title: string, ramp: string[], ticks: {at: number, text: string}[], swatches: {text: string, colour: string}[]}} Key */
/** @typedef {{shape: string, points: number[][], size: number, colour: string, text: string, rank: number}} Mark */
/** @typedef {{id: string, name: string, synthetic: boolean, opacity: number, parts: Part[], legends: Key[], notes: {text: string, warning: boolean}[], marks: Mark[]}} Look */
/** @typedef {{vertices: number, lit: boolean, data: string}} PackedMesh */
/** @typedef {{title: string, label: string, coordinates: string, origin: number[], steps: Step[], looks: Look[], meshes: PackedMesh[], images: string[]}} Page */

/** @type {any} The library, which its own script defines. */
var THREE;
