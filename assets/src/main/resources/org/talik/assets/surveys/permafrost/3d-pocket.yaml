type: survey
name: 3D survey over a thawed pocket
notes:
  - "The pocket's depth, thickness and material are published; its outline is assumed."
layout:
  kind: swaths
  grid: {x: 0, y: 0, azimuth: 90}
  cell: 0.25
  swaths: 5
  roll: 4
  receivers: {first: 4, step: 2, count: 10}
  receiver_lines: {first: 4, step: 2, count: 2}
  shots: {first: 1, step: 2, count: 13}
  shot_lines: {first: 1, step: 1, count: 9}
  snake: true
equipment: {source: Light hammer, sensor: 40 Hz 3C geophone, recorder: StrataView, wiring: Blocks of ten}
settings: {interval: 0.000125, length: 0.256}
earth:
  layers:
    - name: Thawed silt
      material: {vp: 260, vs: 168, density: 2.21, q: 12, resistivity: 250, permittivity: 25}
      thickness: {level: 0.6, frame: {x: 3.25, y: 3.25, azimuth: 0}, dip: -1.5}
    - name: Frozen lid
      material: {vp: 3100, vs: 2030, density: 2.0, q: 60, resistivity: 5000, permittivity: 6}
      thickness: {level: 0.3}
    - name: Thawed pocket
      material: {vp: 260, vs: 168, density: 1.43, q: 12, resistivity: 250, permittivity: 25}
      thickness:
        frame: {x: 2.25, y: 2.25, azimuth: 90}
        step: 0.5
        row_step: 0.5
        rows:
          - [0, 0, 0, 0, 0]
          - [0, 0.4, 0.4, 0.4, 0]
          - [0, 0.4, 0.4, 0.4, 0]
          - [0, 0.4, 0.4, 0.4, 0]
          - [0, 0, 0, 0, 0]
    - name: Frozen ground
      material: {vp: 3100, vs: 2030, density: 2.0, q: 60, resistivity: 5000, permittivity: 6}
  noise: {rms: 1.5e-7, low_hz: 20, high_hz: 900}
seed: 2007
