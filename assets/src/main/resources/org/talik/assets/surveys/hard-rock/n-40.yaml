type: survey
name: VSP in N-40
notes:
  - "The date, the hole's bottom and its fractures are assumed."
  - "Levels step up from 1419 m, so the top one is at 354 m."
crs: EPSG:26917
start: "1999-10-08T08:00:00Z"
layout:
  kind: vsp
  hole:
    name: N-40
    collar: {x: 501500, y: 5178000}
    depth: 1480
    deviation:
      - {measured_depth: 0, inclination: 0, azimuth: 40}
      - {measured_depth: 700, inclination: 3, azimuth: 40}
      - {measured_depth: 1480, inclination: 6, azimuth: 55}
    tube_velocity: 1450
    fractures: [840]
  top: 350
  bottom: 1419
  spacing: 5
  levels_per_move: 8
  shots:
    - {name: Centre, x: 501900, y: 5178030, depth: 5, charge: 0.227}
    - {name: West, x: 501500, y: 5178110, depth: 5, charge: 0.227}
    - {name: East, x: 503200, y: 5178060, depth: 5, charge: 0.34}
    - {name: South, x: 501850, y: 5176800, depth: 5, charge: 0.34}
    - {name: North, x: 502050, y: 5180525, depth: 5, charge: 0.454}
  reference: {x: 501510, y: 5177990}
equipment: {source: Explosive, sensor: Eight-level chain, recorder: OYO DAS-1, box: Shooting box}
settings: {interval: 0.00025, length: 3}
seed: 40
