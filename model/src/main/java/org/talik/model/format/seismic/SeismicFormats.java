package org.talik.model.format.seismic;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;

/** SEG-Y, SU and traces exported as text. */
public final class SeismicFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of(new SegyFormat(), new SuFormat(), new MatrixFormat());
  }

  @Override
  public List<Class<? extends Recipe>> recipes() {
    return List.of(SeismicRecipe.class, ComputedRecipe.class);
  }
}
