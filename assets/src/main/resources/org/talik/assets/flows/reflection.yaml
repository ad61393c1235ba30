# High-resolution land reflection, from raw shots to a migrated section in depth. The bands, mutes and velocities suit the landslide line.
- {operation: resample, interval: 1, finer: false}
- edit-traces
- {operation: vertical-stack, method: diversity}
- first-breaks
- {operation: refraction-statics, weathering: 500}
- {operation: gain, power: 0.8}
- {operation: deconvolve, length: 40, lag: 20}
# Spiking deconvolution is for impulsive sources: it would turn the phase of a correlated sweep.
- {operation: deconvolve, length: 15, enabled: false}
- {operation: time-variant-band-pass, corners: [35, 60, 250, 300, 30, 45, 180, 220], changes: [230]}
- {operation: whiten, corners: [35, 60, 180, 220], enabled: false}
# In place of the cone mute, where the near offsets are needed.
- {operation: radial-filter, low-cut: 20, fastest: 1000, enabled: false}
- equalise
- {operation: mute, from: first-break, line: [[0, 14]], taper: 8}
- {operation: cone-mute, slowest: 0, fastest: 550}
- bin
- {operation: pick-velocities, slowest: 1400, fastest: 6000, supergather: 11}
- {operation: residual-statics, largest: 5, rounds: 1}
- {operation: pick-velocities, slowest: 1400, fastest: 6000, supergather: 11}
- {operation: residual-statics, largest: 3, rounds: 2}
# The published limit of 70 % smears the wavelet below the bedrock, where the velocity jumps.
- {operation: nmo, stretch: 35}
- trim
# For crossing dips, as on the sides of a buried valley.
- {operation: dmo, enabled: false}
- stack
- fx-prediction
# For a volume, switch to the Kirchhoff migration.
- fd-migration
- {operation: kirchhoff-migration, enabled: false}
- depth-convert
