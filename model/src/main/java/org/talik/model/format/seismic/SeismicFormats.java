package org.talik.model.format.seismic;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;

/** SEG-Y, SU and traces exported as text. */
public final class SeismicFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of();
  }
}
