# Figures listed under "assumed" are typical of the kind of instrument. The others are from the
# published surveys that the demo sites repeat. docs/instruments.md explains the keys.

resistivity_meters:
  - name: Terrameter SAS 1000
    about: With a switch box, as at Peace River, where it read the Wenner array.
    electrodes: 64
    sequences: [wenner, schlumberger, dipole_dipole, pole_dipole]
    most_amperes: 0.5
    most_volts: 400
    resolution_microvolts: 1
    noise_microvolts: 20
    error_percent: 2
    assumed: [electrodes, sequences, most_amperes, most_volts, resolution_microvolts, noise_microvolts, error_percent]

radars:
  - name: Noggin 250
    about: Shielded antennas on a cart.
    centre_mhz: 250
    separation: 0.28
    interval_ns: 0.4
    window_ns: 80
    bits: 16
    noise: 0.0004
    wow: 0.02
    assumed: [window_ns, bits, noise, wow]
  - name: pulseEKKO 100
    about: Separate antennas, moved by hand.
    centre_mhz: 100
    separation: 1
    interval_ns: 0.8
    window_ns: 200
    bits: 16
    noise: 0.0004
    wow: 0.02
    assumed: [separation, interval_ns, window_ns, bits, noise, wow]
  - name: pulseEKKO 200
    about: Separate antennas, moved by hand.
    centre_mhz: 200
    separation: 0.5
    interval_ns: 0.4
    window_ns: 120
    bits: 16
    noise: 0.0004
    wow: 0.02
    assumed: [separation, interval_ns, window_ns, bits, noise, wow]

sonic_probes:
  - name: Sonic probe
    about: Velocity comes from the delay between two receivers.
    source_khz: 28
    near: 0.9
    far: 1.2
    interval_microseconds: 4
    noise: 0.01
    assumed: [noise]

density_probes:
  - name: Density probe
    about: Counts scattered gamma rays, which denser rock lets fewer of through.
    intercept: 18.88
    slope: 2.226
    window_kev: [200, 500]
    spacing: 0.2
    assumed: [spacing]

laser_scanners:
  - name: Airborne LiDAR
    about: Scans a zigzag under the aircraft.
    pulse_hz: 25000
    scan_hz: 25
    half_angle: 20
    most_range: 3000
    range_error: 0.08
    assumed: [pulse_hz, scan_hz, half_angle, most_range, range_error]
