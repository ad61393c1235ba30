package org.talik.model.importing;

import java.util.List;

/**
 * What {@code talik info} says of a file, over its values as stored. Each is a record whose
 * components become the keys, in snake case.
 */
public interface FileSummary {
  String kind();

  List<String> warnings();
}
