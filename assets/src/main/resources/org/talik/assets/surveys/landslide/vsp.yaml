type: survey
name: VSP in PR08-03
notes:
  - "The source offset, sampling, casing depth and tube velocity are assumed."
crs: EPSG:26911
layout:
  kind: vsp
  hole: {name: PR08-03, collar: {x: 478386, y: 6232000}, depth: 125.6, tube_velocity: 750, casing: 102}
  top: 6
  bottom: 102
  spacing: 1
  levels_per_move: 1
  shots:
    - {name: North, x: 478382, y: 6232000, azimuth: 0}
    - {name: South, x: 478382, y: 6232000, azimuth: 180}
equipment: {source: Shear vibrator, sensor: 14 Hz 3C tool, recorder: Geode}
settings: {interval: 0.0005, length: 0.5, stacks: 2, gain: 1}
seed: 2010
