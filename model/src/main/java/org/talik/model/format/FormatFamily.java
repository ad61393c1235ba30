package org.talik.model.format;

import java.util.List;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;

/** The formats of one subject. */
public interface FormatFamily {
  /** In the order they are asked to recognise a file. */
  List<Format> formats();

  /** The recipes that its linked layers are saved with. */
  default List<Class<? extends Recipe>> recipes() {
    return List.of();
  }
}
