type: survey
name: 3D survey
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
seed: 2005
