# Shallow VSP from a shear vibrator in two polarities, from correlated records to a corridor stack.
- hole-geometry
# Switch this on for records that are not yet correlated.
- {operation: correlate, pilot: repaired, sweep: [15, 150], duration: 7000, enabled: false}
- {operation: vertical-stack, alternate: true}
- sort-by-hole
- {operation: vsp-first-breaks, at: peak}
- {operation: rotate-by-energy, to: transverse, window: [-10, 10]}
- {operation: select, components: Transverse}
- {operation: equalise}
# The casing's arrival is faster than any of these slownesses.
- {operation: tau-p, from: -0.4, to: 0.4, action: reject, along: depth}
- {operation: vsp-first-breaks, at: peak}
- {operation: median-separation, levels: 15, by-channel: false}
- {operation: tau-p, from: -5, to: -0.5, along: depth}
- {operation: gain, power: 1}
- two-way-time
- {operation: corridor-stack, length: 10}
