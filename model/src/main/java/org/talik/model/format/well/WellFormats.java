package org.talik.model.format.well;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.table.TableUse;

/** LAS logs and the tables that describe wells. */
public final class WellFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of(new LasFormat());
  }

  @Override
  public List<TableUse> tableUses() {
    return List.of(
        new CollarUse(),
        new SurveyUse(),
        new TrackUse(),
        new TopsUse(),
        new IntervalUse(),
        new CheckshotUse(),
        new LogUse());
  }
}
