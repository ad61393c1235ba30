package org.talik.model.format.record;

import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.importing.Format;

/** A format whose files are field records, which say for themselves what each header means. */
interface RecordFormat extends Format {
  FieldRecord read(Path file, ReadOptions options) throws IOException;
}
