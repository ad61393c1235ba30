# Very shallow shot records, in 2D or 3D, to an image of the refractor by its P head wave.
- {operation: head-wave-scan, wave: p}
- equalise
- {operation: agc, window: 20, level: median}
- {operation: whiten, corners: [60, 100, 820, 1000], bands: 10}
- {operation: bin-offsets, size: 0.1}
- {operation: radial-filter, low-cut: 20, fastest: 500, split: false}
- {operation: select, key: offset, values: 0.9..}
- linear-moveout
- head-wave-stack
