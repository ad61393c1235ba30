type: survey
name: North-south line
crs: EPSG:26915
layout:
  kind: line
  line: {x: 481780, y: 4979666, azimuth: 180}
  receivers: {first: 0, step: 4, count: 9}
  shots: {first: -4, step: 8, count: 6}
equipment: {source: Hammer, sensor: 14 Hz geophone, recorder: SmartSeis}
settings: {interval: 0.0005, length: 1.024, stacks: 20}
seed: 2014
