package org.talik.model.seismic;

import org.talik.model.space.Lattice;

/**
 * The bins of a 3D survey. The lattice takes the inline index as i and the crossline index as j.
 */
public record BinGrid(LineRange inlines, LineRange crosslines, Lattice lattice) {}
