package org.talik.model.format;

import java.util.List;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;
import org.talik.model.table.TableUse;

/** The formats of one subject. */
public interface FormatFamily {
  /** In the order they are asked to recognise a file. */
  List<Format> formats();

  /** What its tables can hold. Any table that no format claims is offered to these. */
  default List<TableUse> tableUses() {
    return List.of();
  }

  /** The recipes that its linked layers are saved with. */
  default List<Class<? extends Recipe>> recipes() {
    return List.of();
  }
}
