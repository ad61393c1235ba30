type: survey
name: 2D line
notes:
  - "The line's place on the grid is assumed."
layout:
  kind: line
  line: {x: 3.25, y: 1.35, azimuth: 0}
  receivers: {first: 0, step: 0.2, count: 20}
  shots: {first: -0.1, step: 0.2, count: 21}
equipment: {source: Pellet gun, sensor: 40 Hz 3C geophone, recorder: StrataView, wiring: H1 V H2}
settings: {interval: 0.000125, length: 0.256}
seed: 2006
