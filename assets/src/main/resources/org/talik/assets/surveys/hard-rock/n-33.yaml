type: survey
name: Logs of N-33
notes:
  - "The units' depths, velocities and densities are the log means of Pflug, Mwenifumbo, Salisbury and Hawken (tables 14.1 and 14.2 of that report)."
crs: EPSG:26917
layout:
  kind: logging
  hole: {name: N-33, collar: {x: 503000, y: 5178000}, depth: 2095}
  top: 45
  bottom: 2095
  step: 0.25
equipment: {probes: [Sonic probe, Density probe]}
earth:
  layers:
    - name: Granophyre
      material: {vp: 6020, vs: 3440, density: 2.65}
      base: {level: -209}
    - name: Transition zone
      material: {vp: 6420, vs: 3669, density: 2.91}
      base: {level: -495.4}
    - name: Felsic norite
      material: {vp: 6330, vs: 3617, density: 2.7}
      base: {level: -1079}
    - name: Sublayer norite
      material: {vp: 6170, vs: 3526, density: 3.0}
      base: {level: -1284.3}
    - name: Late granite breccia
      material: {vp: 6420, vs: 3669, density: 2.79}
      base: {level: -1324.6}
    - name: Semi-massive sulphides
      material: {vp: 5720, vs: 3269, density: 3.52}
      base: {level: -1360.21}
    - name: Late granite breccia
      material: {vp: 6420, vs: 3669, density: 2.79}
      base: {level: -1549.51}
    - name: Sudbury breccia
      material: {vp: 6280, vs: 3589, density: 2.75}
      base: {level: -1662}
    - name: Intermediate gneiss
      material: {vp: 6310, vs: 3606, density: 2.65}
      base: {level: -1690.5}
    - name: Sudbury breccia
      material: {vp: 6280, vs: 3589, density: 2.75}
  noise: {rms: 3.0e-8, low_hz: 15, high_hz: 220}
seed: 33
