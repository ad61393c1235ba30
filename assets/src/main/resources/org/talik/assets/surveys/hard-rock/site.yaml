# The ground and earth that the surveys in this folder share.
notes:
  - "Synthetic: the published layout over an earth model of the results in the Downhole Seismic Imaging Consortium's report on Norman West (1999), not measured."
  - "The velocities, the contacts' strike and dip and the ore's depth are published. All positions, the holes' deviation, the overburden (set to give the 27 ms shot static), the other four bodies, the size of all five, Q and noise are assumed."
ground: {level: 375}
earth:
  layers:
    - name: Overburden
      material: {vp: 1000, vs: 480, density: 1.9, q: 40}
      thickness: {level: 35.5}
    - name: Crystalline rock
      material: {vp: 6300, vs: 3600, density: 2.75, q: 250}
  planes:
    - {name: Top of the sublayer norite, point: {x: 503000, y: 5178000, z: -1079}, strike: 150, dip: 30, material: {vp: 6170, vs: 3520, density: 3.0}}
    - {name: Footwall contact, point: {x: 503000, y: 5178000, z: -1549.5}, strike: 150, dip: 30, material: {vp: 6310, vs: 3600, density: 2.55}}
  scatterers:
    - {name: Ore, point: {x: 503000, y: 5178000, z: -1342}, radius: 140, material: {vp: 4900, vs: 2800, density: 4.3}}
    - {name: Body 2, point: {x: 502650, y: 5178620, z: -1265}, radius: 110, material: {vp: 4900, vs: 2800, density: 4.3}}
    - {name: Body 3, point: {x: 503520, y: 5177620, z: -1525}, radius: 120, material: {vp: 4900, vs: 2800, density: 4.3}}
    - {name: Body 4, point: {x: 501950, y: 5177300, z: -1605}, radius: 110, material: {vp: 4900, vs: 2800, density: 4.3}}
    - {name: Body 5, point: {x: 503300, y: 5179150, z: -1405}, radius: 120, material: {vp: 4900, vs: 2800, density: 4.3}}
  noise: {rms: 1.2e-8, low_hz: 15, high_hz: 220, hum: 6.0e-8, mains_hz: 60}
