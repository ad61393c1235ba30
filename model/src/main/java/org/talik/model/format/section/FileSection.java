package org.talik.model.format.section;

import java.util.List;
import org.talik.model.data.CellSection;

/**
 * A section in its file's own coordinates and units.
 *
 * @param mapped whether the file gave the section's path
 */
record FileSection(
    CellSection section, boolean mapped, List<String> assumptions, List<String> warnings) {}
