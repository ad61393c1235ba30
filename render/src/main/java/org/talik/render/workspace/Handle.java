package org.talik.render.workspace;

import java.util.function.Consumer;
import org.talik.model.space.Point3;

/**
 * A point that a tool lets the person drag about in the scene.
 *
 * @param dragged called with each new position
 * @param dropped called with the last
 */
public record Handle(Point3 position, Consumer<Point3> dragged, Consumer<Point3> dropped) {}
