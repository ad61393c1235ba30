package org.talik.render.annotation;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.annotation.Annotation;

/**
 * An annotation as one view has laid it out, in pixels.
 *
 * @param root where its leader starts
 * @param plate where its words stand; null if it has none, or there is no room
 */
public record Callout(
    Annotation mark,
    double opacity,
    List<Point2D> points,
    Point2D root,
    List<String> lines,
    @Nullable Rectangle2D plate) {}
