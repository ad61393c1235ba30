package org.talik.render.export.scene;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.project.Project;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;
import org.talik.render.overlay.Overlays;

/** What an export must say of a layer for it to be read rightly. */
public final class Remarks {
  private Remarks() {}

  public static List<Drawing.Note> on(DrawnLayer drawn) {
    List<Drawing.Note> notes = new ArrayList<>(Overlays.notesOn(drawn));
    if (FlatMesh.isThinned(drawn.drawing())) {
      notes.add(new Drawing.Note("shown in less detail than in Talik", false));
    }
    return notes;
  }

  public static String coordinates(Project project) {
    return project.crs() == null ? "Local grid, metres" : project.crs().label();
  }
}
