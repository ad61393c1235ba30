package org.talik.model.importing;

import java.util.List;
import org.talik.model.project.Project;

/** A project with a file added, the layer that it went into, and what the person should know. */
public record Imported(Project project, String layerId, List<String> warnings) {}
