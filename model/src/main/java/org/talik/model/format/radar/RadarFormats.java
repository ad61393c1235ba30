package org.talik.model.format.radar;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;

/** Ground-penetrating radar: DT1, DZT, rd3 and rd7. */
public final class RadarFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of(new RadarFormat());
  }

  @Override
  public List<Class<? extends Recipe>> recipes() {
    return List.of(RadarRecipe.class);
  }
}
