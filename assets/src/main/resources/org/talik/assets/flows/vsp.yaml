# Three-component VSP in hard rock, from raw records to the scattered waves, with the components treated alike.
- hole-geometry
- {operation: resample, interval: 0.5, finer: false}
- hum
- drift-statics
- sort-by-hole
- {operation: vsp-first-breaks, at: peak}
- orient
- {operation: rotate, to: ray}
- {operation: deconvolve, length: 3, lag: 7.5, prewhitening: 1, gate: [-20, 40], from: first-break}
- {operation: band-pass, corners: [40, 70, 160, 190]}
# Both filters move the wavelet's peak, which is to be time zero.
- {operation: vsp-first-breaks, at: peak}
- shot-static
- {operation: median-separation, wave: p, levels: 13, length: 150}
- {operation: median-separation, wave: s, levels: 15, length: 100}
- {operation: rotate, to: geographic}
- {operation: tube-waves, velocity: 1450}
- {operation: fk-fan, slowest: 0, fastest: 8000, direction: later, along: depth}
# Medians add noise outside the band.
- {operation: band-pass, corners: [40, 70, 160, 190]}
- {operation: rotate, to: radial}
- {operation: agc, window: 500}
