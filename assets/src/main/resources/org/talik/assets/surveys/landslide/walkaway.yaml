type: survey
name: Walkaway at PR08-03
notes:
  - "Walkaways were shot; their depths and offsets are assumed."
crs: EPSG:26911
layout:
  kind: vsp
  hole: {name: PR08-03, collar: {x: 478386, y: 6232000}, depth: 125.6, tube_velocity: 750, casing: 102}
  top: 42
  bottom: 102
  spacing: 30
  levels_per_move: 1
  walkaway: {line: {x: 478386, y: 6232000, azimuth: 90}, shots: {first: -190, step: 20, count: 20}}
equipment: {source: P vibrator, sensor: 14 Hz 3C tool, recorder: Geode}
settings: {interval: 0.0005, length: 0.5, stacks: 2}
seed: 2011
