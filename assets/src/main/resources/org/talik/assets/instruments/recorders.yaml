# Figures listed under "assumed" are typical of the kind of instrument. The others are from the
# published surveys that the demo sites repeat. docs/instruments.md explains the keys.

recorders:
  - name: SmartSeis
    about: An engineering seismograph. East River Flats used 16 channels at 0.5 ms.
    channels: 24
    most_units: 1
    rates: [32000, 16000, 8000, 4000, 2000, 1000, 500]
    most_samples: 4096
    bits: 16
    full_scale: 2.5
    gains: [4, 1, 16]
    ranges: [1, 4, 16, 64]
    low_cut: {hz: 3, poles: 1}
    noise_microvolts: 0.5
    assumed: [channels, most_units, rates, most_samples, bits, full_scale, gains, ranges, low_cut, noise_microvolts]
  - name: StrataView
    about: An engineering seismograph. Devon Island was recorded at 0.125 ms.
    channels: 60
    most_units: 2
    rates: [32000, 16000, 8000, 4000, 2000, 1000, 500]
    most_samples: 24000
    bits: 18
    full_scale: 5
    gains: [16, 1, 64]
    ranges: [1, 4, 16, 64]
    low_cut: {hz: 2, poles: 1}
    noise_microvolts: 0.3
    assumed: [most_units, rates, most_samples, bits, full_scale, gains, ranges, low_cut, noise_microvolts]
  - name: Geode
    about: Joined along a line, and correlates in the field. Peace River was recorded at 0.5 ms.
    channels: 24
    auxiliary: 1
    most_units: 42
    rates: [48000, 32000, 16000, 8000, 4000, 2000, 1000, 500, 250]
    most_samples: 65536
    bits: 24
    full_scale: 2.8
    gains: [16, 1, 64]
    low_cut: {hz: 1.75, poles: 1}
    noise_microvolts: 0.2
    assumed: [auxiliary, most_units, rates, most_samples, bits, full_scale, gains, low_cut, noise_microvolts]
  - name: OYO DAS-1
    about: Norman West used 24 channels and a surface geophone at 0.25 ms.
    channels: 24
    auxiliary: 4
    most_units: 6
    rates: [32000, 16000, 8000, 4000, 2000, 1000, 500, 250]
    most_samples: 32000
    bits: 24
    full_scale: 5
    gains: [256, 16, 1]
    low_cut: {hz: 3, poles: 1}
    noise_microvolts: 0.1
    assumed: [auxiliary, most_units, rates, most_samples, bits, full_scale, gains, low_cut, noise_microvolts]
  - name: SCR
    about: Records three gains in parallel. With its geophone it is flat from 2 to 30 Hz and gives 409.6 x gain counts per cm/s.
    channels: 1
    most_units: 120
    rates: [200]
    bits: 12
    parallel: true
    daily_drift_ms: 20
    full_scale: 5
    gains: [64, 1, 4, 16, 256, 1024]
    ranges: [1, 8, 64]
    high_cut: {hz: 44, poles: 4}
    noise_microvolts: 0.5
    assumed: [full_scale, gains, ranges, high_cut, noise_microvolts]
  - name: SGR III
    about: Ranges each sample over 90 dB in steps of 6 dB.
    channels: 1
    most_units: 190
    rates: [500]
    bits: 12
    ranges: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768]
    notch_hz: 60
    daily_drift_ms: 20
    full_scale: 5
    gains: [16, 1]
    low_cut: {hz: 2, poles: 1}
    noise_microvolts: 0.3
    assumed: [full_scale, gains, low_cut, noise_microvolts]
  - name: PRS1
    about: With its geophone, the response peaks near 5 Hz.
    channels: 1
    most_units: 180
    rates: [120]
    bits: 12
    ranges: [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024]
    daily_drift_ms: 20
    full_scale: 5
    gains: [16, 1]
    low_cut: {hz: 2.2, poles: 1}
    high_cut: {hz: 9, poles: 1}
    noise_microvolts: 0.5
    delay_ms: 8
    assumed: [full_scale, gains, low_cut, high_cut, noise_microvolts, delay_ms]
  - name: Ref Tek 72A-02
    about: Gains run from 1 to 8192, and were mostly 256.
    channels: 6
    most_units: 35
    gains: [256, 1, 2, 4, 8, 16, 32, 64, 128, 512, 1024, 2048, 4096, 8192]
    daily_drift_ms: 20
    rates: [1000, 500, 250, 200, 125, 100]
    bits: 16
    full_scale: 3.75
    noise_microvolts: 0.3
    assumed: [rates, bits, full_scale, noise_microvolts]
