package org.talik.model.diffractor;

import org.talik.model.space.Point3;

/**
 * A place where a scan found scattered energy.
 *
 * @param score the stacked amplitude over that of most places in the box, averaged over the gathers
 * @param supportingGathers how many gathers stand well above their noise there
 */
public record Candidate(Point3 position, double score, int supportingGathers) {}
