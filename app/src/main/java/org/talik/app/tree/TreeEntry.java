package org.talik.app.tree;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.talik.model.project.Project;
import org.talik.render.workspace.Selection;

/**
 * One row of the data tree, as it should look now.
 *
 * @param key the same for as long as the row stands for the same thing
 * @param selection null for a heading
 * @param doubt why the row needs attention; empty if it does not
 * @param toggle shows or hides what the row stands for
 */
record TreeEntry(
    String key,
    String text,
    @Nullable Ikon icon,
    @Nullable Selection selection,
    boolean shown,
    String badge,
    String doubt,
    UnaryOperator<Project> toggle,
    List<TreeEntry> children) {}
