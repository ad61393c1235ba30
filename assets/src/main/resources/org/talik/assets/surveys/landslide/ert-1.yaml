type: survey
name: ERT 1 spread (22.5 m)
notes:
  - "1882 readings were published, after outliers were removed. The levels and the roll are assumed, and the spread lies on the seismic line."
crs: EPSG:26911
layout:
  kind: ert
  line: {x: 475006, y: 6232000, azimuth: 90}
  electrodes: 280
  spacing: 22.5
  array: wenner
  levels: 8
  live: 40
  roll_by: 20
equipment: {recorder: Terrameter SAS 1000}
seed: 2021
