# The ground and earth that the surveys in this folder share.
notes:
  - "Synthetic: the published layout over an earth model of the results in Nieto (2005), not measured."
  - "On a local grid. The materials and the 0.6 m of thaw are published; the rate at which it deepens northward, Q, resistivities and noise are assumed."
ground: {level: 0}
earth:
  layers:
    - name: Thawed silt
      material: {vp: 260, vs: 168, density: 2.21, q: 12, resistivity: 250, permittivity: 25}
      thickness: {level: 0.6, frame: {x: 3.25, y: 3.25, azimuth: 0}, dip: -1.5}
    - name: Frozen ground
      material: {vp: 3100, vs: 2030, density: 2.0, q: 60, resistivity: 5000, permittivity: 6}
  noise: {rms: 1.5e-7, low_hz: 20, high_hz: 900}
