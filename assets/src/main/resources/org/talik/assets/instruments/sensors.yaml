# Figures listed under "assumed" are typical of the kind of instrument. The others are from the
# published surveys that the demo sites repeat. docs/instruments.md explains the keys.

sensors:
  - name: 2 Hz geophone
    about: A seismometer of 1 V per cm/s, which gives the SCR its published scale.
    kind: geophone
    natural_hz: 2
    damping: 0.7
    sensitivity: 100
    assumed: [damping, sensitivity]
  - name: 8 Hz geophone
    about: One vertical geophone.
    kind: geophone
    natural_hz: 8
    damping: 0.7
    sensitivity: 28
    assumed: [damping, sensitivity]
  - name: 14 Hz geophone
    about: One vertical geophone, as at East River Flats.
    kind: geophone
    natural_hz: 14
    damping: 0.7
    sensitivity: 28
    assumed: [damping, sensitivity]
  - name: 40 Hz geophone
    about: One vertical geophone, as at Peace River.
    kind: geophone
    natural_hz: 40
    damping: 0.7
    sensitivity: 25
    assumed: [damping, sensitivity]
  - name: 8 Hz string
    about: Six geophones in series along the line, as in the Brooks Range.
    kind: geophone
    natural_hz: 8
    elements: 6
    damping: 0.7
    sensitivity: 168
    spacing: 3
    assumed: [damping, sensitivity, spacing]
  - name: Hydrophone
    about: Measures pressure, in a hole or a lake.
    kind: hydrophone
    natural_hz: 8
    sensitivity: 0.0002
    assumed: [natural_hz, sensitivity]
  - name: 40 Hz 3C geophone
    about: As on Devon Island, where a tap test showed both horizontals reversed.
    kind: three_component
    natural_hz: 40
    reversed: [h1, h2]
    damping: 0.7
    sensitivity: 25
    assumed: [damping, sensitivity]
  - name: 14 Hz 3C tool
    about: One clamped level, as at Peace River.
    kind: three_component
    natural_hz: 14
    levels: 1
    damping: 0.7
    sensitivity: 28
    ring_hz: [320]
    ring_damping: 0.3
    spins: true
    assumed: [damping, sensitivity, ring_hz, ring_damping, spins]
  - name: Eight-level chain
    about: As at Norman West. Each level rings in its own way.
    kind: three_component
    levels: 8
    spacing: 5
    spins: true
    natural_hz: 14
    damping: 0.7
    sensitivity: 28
    ring_hz: [215, 180, 250, 195, 270, 170, 230, 205]
    ring_damping: 0.16
    assumed: [natural_hz, damping, sensitivity, ring_hz, ring_damping]
  - name: Four-level chain
    about: The backup at Norman West.
    kind: three_component
    levels: 4
    spacing: 5
    spins: true
    natural_hz: 14
    damping: 0.7
    sensitivity: 28
    ring_hz: [190, 240, 175, 220]
    ring_damping: 0.16
    assumed: [spacing, spins, natural_hz, damping, sensitivity, ring_hz, ring_damping]

wirings:
  - name: Z H1 H2
    about: The order when a survey names no wiring.
    order: [vertical, h1, h2]
    assumed: [order]
  - name: H1 V H2
    about: The 2D line on Devon Island.
    order: [h1, vertical, h2]
  - name: Blocks of ten
    about: The 3D survey on Devon Island.
    blocks:
      - {component: h2, first: 1, last: 10}
      - {component: vertical, first: 10, last: 1}
      - {component: h1, first: 1, last: 10}
      - {component: h1, first: 11, last: 20}
      - {component: vertical, first: 20, last: 11}
      - {component: h2, first: 11, last: 20}
