package org.talik.app.importing;

import java.util.concurrent.Executor;
import javafx.beans.value.ObservableValue;
import org.talik.model.crs.SourceFrame;
import org.talik.model.project.Project;

/**
 * What an import page works with.
 *
 * @param background runs previews and scans off the JavaFX thread
 * @param frame the coordinate system and units as the dialog now has them
 */
record PageContext(Project project, Executor background, ObservableValue<SourceFrame> frame) {}
