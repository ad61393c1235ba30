# Figures listed under "assumed" are typical of the kind of instrument. The others are from the
# published surveys that the demo sites repeat. docs/instruments.md explains the keys.

sources:
  - name: Hammer
    about: A sledgehammer on a plate.
    action: vertical_force
    strength: 0.02
    dominant_hz: 70
    air: 0.03
    assumed: [strength, dominant_hz, air]
  - name: Light hammer
    about: A small hammer on a peg, for spreads of a few metres.
    action: vertical_force
    strength: 0.001
    dominant_hz: 300
    air: 0.02
    assumed: [strength, dominant_hz, air]
  - name: Pellet gun
    about: Fired into the ground, as on Devon Island.
    delay_ms: 15
    action: vertical_force
    strength: 0.0005
    dominant_hz: 400
    air: 0.06
    assumed: [action, strength, dominant_hz, air]
  - name: Explosive
    about: A charge in a hole. A larger one is stronger and lower in pitch.
    action: explosion
    strength: 0.5
    dominant_hz: 85
    charge_kg: 1
    air: 0.002
    assumed: [strength, dominant_hz, charge_kg, air]
  - name: P vibrator
    about: Sweeps as at Peace River. The taper is assumed.
    action: vertical_force
    sweep: {from_hz: 15, to_hz: 250, length: 7, taper: 0.25}
    strength: 0.003
    harmonic: 0.08
    air: 0.004
    assumed: [strength, harmonic, air]
  - name: Shear vibrator
    about: Shakes sideways. Its recorded pilot is clipped.
    action: horizontal_force
    sweep: {from_hz: 15, to_hz: 150, length: 7, taper: 0.25}
    strength: 0.002
    harmonic: 0.08
    pilot_clip: 0.7
    assumed: [sweep, strength, harmonic, pilot_clip]

shooting_boxes:
  - name: Shooting box
    about: Fires by its own clock, which drifts unevenly, as at Norman West.
    daily_drift_ms: 20
    wander: 0.45
    assumed: [wander]
  - name: Master clock
    about: Times the shots of a crustal survey.
    daily_drift_ms: 0.5
    wander: 0.2
    assumed: [daily_drift_ms, wander]
