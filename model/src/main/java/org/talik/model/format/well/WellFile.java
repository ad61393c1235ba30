package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.List;
import org.talik.model.crs.SourceFrame;
import org.talik.model.well.Well;

/**
 * What one file says of its wells, in its own coordinates and depth unit.
 *
 * @param frame its vertical unit is that of depths and elevations alike
 * @param collars whether it is a list of heads, which makes a layer of its own
 */
record WellFile(
    Path file,
    String description,
    List<Well> wells,
    SourceFrame frame,
    boolean collars,
    Remarks remarks) {

  /** Whether it is about one well, which a person may rename, place or join to another. */
  boolean single() {
    return wells.size() == 1 && !collars;
  }
}
