type: survey
name: ERT 2 spread (10 m)
notes:
  - "3099 readings were published, after outliers were removed. The levels and the roll are assumed, and the spread lies on the seismic line."
crs: EPSG:26911
layout:
  kind: ert
  line: {x: 475506, y: 6232000, azimuth: 90}
  electrodes: 461
  spacing: 10
  array: wenner
  levels: 7
  live: 40
  roll_by: 20
equipment: {recorder: Terrameter SAS 1000}
seed: 2022
