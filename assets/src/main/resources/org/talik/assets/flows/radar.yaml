# Radar profiles, from raw traces to a migrated section on its topography. Set the migration's velocity: 0.1 m/ns is a guess.
- dc-removal
- time-zero
- dewow
- high-cut
# Removing it all the way down would take level reflectors too.
- {operation: background-removal, part: direct-waves}
- {operation: radar-migration, velocity: 0.1}
- agc
- topography
