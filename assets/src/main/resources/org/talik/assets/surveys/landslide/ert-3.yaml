type: survey
name: ERT 3 spread (5 m)
notes:
  - "389 readings were published, after outliers were removed. The levels and the roll are assumed, and the spread lies on the seismic line."
crs: EPSG:26911
layout:
  kind: ert
  line: {x: 480006, y: 6232000, azimuth: 90}
  electrodes: 80
  spacing: 5
  array: wenner
  levels: 6
  live: 40
  roll_by: 20
equipment: {recorder: Terrameter SAS 1000}
seed: 2023
