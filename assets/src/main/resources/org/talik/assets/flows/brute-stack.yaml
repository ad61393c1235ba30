# A first stack that needs only the coordinates of sources and receivers, and keeps the time axis.
- bin
- pick-velocities
- {operation: nmo, stretch: 50}
- stack
