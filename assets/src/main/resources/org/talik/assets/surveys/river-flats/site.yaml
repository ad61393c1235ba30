# The ground and earth that the surveys in this folder share.
notes:
  - "Synthetic: the published layout over an earth model of the results in Haagsma (2013), not measured."
  - "P velocities and thicknesses are a three-layer fit to the published picks. The position, the contacts' slight dips, shear velocities, densities, Q and noise are assumed."
ground: {level: 222}
earth:
  layers:
    - name: Soil
      material: {vp: 445, vs: 200, density: 1.7, q: 18}
      thickness: {level: 4.8, frame: {x: 481780, y: 4979650, azimuth: 270}, dip: -0.5}
    - name: Saturated sand
      material: {vp: 1200, vs: 300, density: 2.0, q: 25}
      base: {level: 211, frame: {x: 481780, y: 4979650, azimuth: 270}, dip: 0.8}
    - name: Limestone
      material: {vp: 2600, vs: 1400, density: 2.5, q: 60}
  noise: {rms: 8.0e-7, low_hz: 8, high_hz: 120, hum: 2.0e-7, mains_hz: 60}
