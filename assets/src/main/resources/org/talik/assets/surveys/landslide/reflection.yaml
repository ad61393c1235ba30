type: survey
name: Reflection line
notes:
  - "168 to 192 channels and 5 to 9 sweeps were used; here there are always 192 and 7."
crs: EPSG:26911
layout:
  kind: line
  line: {x: 475486, y: 6232000, azimuth: 90}
  receivers: {first: 0, step: 4, count: 1200}
  shots: {first: 190, step: 24, count: 185}
  roll: {live: 192, behind: 96, by: 24}
equipment: {source: P vibrator, sensor: 40 Hz geophone, recorder: Geode, units: 8}
settings:
  interval: 0.0005
  length: 1.19
  stacks: 7
  sweep: {from_hz: 15, to_hz: 250, length: 7, taper: 0.25}
seed: 2009
