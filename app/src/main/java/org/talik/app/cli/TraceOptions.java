package org.talik.app.cli;

import org.jspecify.annotations.Nullable;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.seismic.Domain;
import picocli.CommandLine.Option;

/** What a file of traces may leave unsaid, for commands that read one outside a project. */
final class TraceOptions {
  @Option(
      names = "--interval",
      paramLabel = "MS",
      description = "The sample interval, for a text matrix.")
  private @Nullable Double interval;

  @Option(names = "--start", paramLabel = "MS", description = "The first sample's time, likewise.")
  private @Nullable Double start;

  @Option(names = "--domain", paramLabel = "time|depth", description = "What the samples step in.")
  private @Nullable Domain domain;

  @Option(
      names = "--bytes",
      paramLabel = "IL,XL,X,Y",
      description = "Where the trace headers keep line numbers and coordinates.")
  private @Nullable String bytes;

  /** The answers, or an {@link IllegalArgumentException} that names the option at fault. */
  ImportAnswers answers() {
    return ImportOptions.forTraces(interval, start, domain, bytes).answers();
  }

  /** Whether something was said that only the import of a single file can heed. */
  boolean needsImport() {
    return domain != null || bytes != null;
  }

  ReadOptions reading() {
    return ReadOptions.NONE
        .withInterval(interval == null ? null : interval / 1000)
        .withStart(start == null ? null : start / 1000);
  }
}
