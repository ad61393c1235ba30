type: survey
name: West-east line
crs: EPSG:26915
layout:
  kind: line
  line: {x: 481750, y: 4979650, azimuth: 90}
  receivers: {first: 0, step: 4, count: 16}
  shots: {first: -8, step: 8, count: 10}
equipment: {source: Hammer, sensor: 14 Hz geophone, recorder: SmartSeis}
settings: {interval: 0.0005, length: 1.024, stacks: 20}
seed: 2013
