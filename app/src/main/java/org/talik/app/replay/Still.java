package org.talik.app.replay;

import java.util.List;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * One moment of a replay.
 *
 * @param focus the equipment at work, for the camera to follow
 * @param waiting whether the step's record is still being made
 */
record Still(
    String caption,
    List<Symbol> symbols,
    List<Point3> focus,
    List<Panel> panels,
    boolean waiting) {}
