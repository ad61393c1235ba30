# The ground and earth that the surveys in this folder share.
notes:
  - "Synthetic: the published layout over an earth model of the results in Murphy and others (1993), USGS Open-File Report 93-265, not measured."
  - "That report gives no velocity model: the layers, the crust's root under the range, Q and noise are assumed. The ground is interpolated between the shot points' elevations."
ground:
  frame: {x: 0, y: 7300000, azimuth: 0}
  step: 2500
  rows:
    - [453, 453, 453, 453, 453, 453, 452, 448, 445, 442, 439, 435, 432, 429, 425, 422, 419, 416, 412, 409, 406, 403,
       399, 396, 393, 389, 386, 383, 380, 376, 373, 370, 366, 363, 360, 356, 352, 348, 344, 339, 335, 331, 327, 327,
       327, 326, 326, 338, 357, 376, 394, 411, 429, 447, 474, 500, 509, 431, 366, 353, 340, 335, 335, 334, 334, 343,
       357, 370, 370, 384, 406, 429, 431, 399, 384, 401, 431, 445, 459, 461, 454, 458, 463, 469, 475, 492, 509, 526,
       544, 555, 564, 574, 590, 608, 625, 643, 661, 689, 719, 781, 921, 1010, 1063, 1140, 1190, 1105, 1042, 1014,
       984, 951, 937, 922, 906, 877, 849, 840, 859, 866, 873, 879, 886, 893, 900, 906, 862, 813, 764, 715, 665, 616,
       567, 544, 528, 512, 496, 480, 458, 437, 429, 421, 413, 405, 397, 389, 377, 359, 341, 323, 305, 291, 283, 275,
       267, 259, 252, 244, 237, 230, 223, 215, 208, 201, 194, 187, 180, 172, 165, 158, 151, 144, 136, 129, 122, 115,
       108, 101, 94, 89, 83, 77, 71, 65, 59, 54, 48, 42, 36, 30, 25, 19, 13, 13, 13, 13]
earth:
  layers:
    - name: Near surface
      material: {vp: 3800, vs: 2000, density: 2.4, q: 80}
      thickness: {level: 500}
    - name: Upper crust
      material: {vp: 5600, vs: 3230, density: 2.65, q: 400}
      base: {level: -5000}
    - name: Middle crust
      material: {vp: 6100, vs: 3520, density: 2.75, q: 700}
      base: {level: -24000}
    - name: Lower crust
      material: {vp: 6600, vs: 3780, density: 2.9, q: 800}
      base:
        frame: {x: 0, y: 7300000, azimuth: 0}
        step: 20000
        rows:
          - [-33000, -33000, -33000, -33100, -33200, -33600, -34200, -35200, -36800, -38900, -41300, -43700, -45400,
             -46000, -45400, -43700, -41300, -38900, -36800, -35200, -34200, -33600, -33200, -33100, -33000]
    - name: Mantle
      material: {vp: 8000, vs: 4550, density: 3.3, q: 1000}
  noise: {rms: 6.0e-8, low_hz: 0.5, high_hz: 15, hum: 5.0e-9, mains_hz: 60, bad_channels: 0.02}
