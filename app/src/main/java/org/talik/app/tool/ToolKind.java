package org.talik.app.tool;

import java.util.function.Function;
import java.util.function.Predicate;
import org.kordamp.ikonli.Ikon;
import org.talik.model.project.Layer;

/**
 * A tool that opens on a layer.
 *
 * @param name projects hold it, so it never changes
 * @param besideViews whether the scene, section and map start in sight beside it
 * @param create makes a view for the id of a layer that {@code accepts} allows
 */
public record ToolKind(
    String name,
    String title,
    Ikon icon,
    boolean besideViews,
    Predicate<Layer> accepts,
    Function<String, ToolView> create) {}
