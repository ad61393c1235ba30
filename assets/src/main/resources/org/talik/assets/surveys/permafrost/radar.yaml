type: survey
name: Radar grid
notes:
  - "A bar was buried at several depths; its place here, 0.3 m down, and the boulder are assumed."
layout:
  kind: radar
  grid: {x: -1.75, y: -1.75, azimuth: 90}
  length: 10
  trace_spacing: 0.05
  lines: 21
  line_spacing: 0.5
  cross_lines: 21
equipment: {recorder: Noggin 250}
earth:
  layers:
    - name: Thawed silt
      material: {vp: 260, vs: 168, density: 2.21, q: 12, resistivity: 250, permittivity: 25}
      thickness: {level: 0.6, frame: {x: 3.25, y: 3.25, azimuth: 0}, dip: -1.5}
    - name: Frozen ground
      material: {vp: 3100, vs: 2030, density: 2.0, q: 60, resistivity: 5000, permittivity: 6}
  scatterers:
    - {name: Steel bar, point: {x: 1.5, y: -1.75, z: -0.3}, end: {x: 1.5, y: 2, z: -0.3}, radius: 0.01, material: {vp: 5900, vs: 3200, density: 7.8, permittivity: 100000}}
    - {name: Boulder, point: {x: 5.25, y: 4.25, z: -0.4}, radius: 0.12, material: {vp: 5000, vs: 2800, density: 2.7, permittivity: 6}}
  noise: {rms: 1.5e-7, low_hz: 20, high_hz: 900}
seed: 2008
