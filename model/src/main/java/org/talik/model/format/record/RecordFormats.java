package org.talik.model.format.record;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;

/** SEG-2 and DSISoft, and record files of any format that are imported together. */
public final class RecordFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return TraceFiles.formats();
  }

  @Override
  public List<Class<? extends Recipe>> recipes() {
    return List.of(RecordRecipe.class);
  }
}
