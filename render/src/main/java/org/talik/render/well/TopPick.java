package org.talik.render.well;

import org.talik.model.well.Top;
import org.talik.model.well.WellRef;

/** One top of one well. */
public record TopPick(WellRef well, Top top) {}
