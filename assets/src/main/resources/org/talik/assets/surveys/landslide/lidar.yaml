type: survey
name: LiDAR flight
notes:
  - "The whole flight plan is assumed."
crs: EPSG:26911
layout:
  kind: flight
  line: {x: 475006, y: 6231550, azimuth: 90}
  length: 7200
  altitude: 1400
  speed: 60
  lines: 3
  line_spacing: 450
equipment: {recorder: Airborne LiDAR}
seed: 2030
