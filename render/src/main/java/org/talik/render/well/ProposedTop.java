package org.talik.render.well;

import org.talik.model.well.DepthRange;

/** A top that is offered but not yet taken, with the depths that would fit nearly as well. */
public record ProposedTop(TopPick pick, DepthRange plausible, String label) {}
