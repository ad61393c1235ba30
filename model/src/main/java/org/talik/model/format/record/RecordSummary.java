package org.talik.model.format.record;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.importing.FileSummary;
import org.talik.model.task.Progress;

/** What {@code talik info} says of a field record, over its samples as stored. */
record RecordSummary(
    String format,
    int traces,
    int samples,
    @Nullable Double intervalS,
    @Nullable Double min,
    @Nullable Double max,
    @Nullable Double rms,
    List<String> warnings)
    implements FileSummary {
  /** Reads one trace as stored. */
  @FunctionalInterface
  interface Stored {
    double[] trace(int index) throws IOException;
  }

  static RecordSummary of(
      String format,
      int count,
      Stored stored,
      double interval,
      List<String> warnings,
      Progress progress)
      throws IOException {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    double squares = 0;
    int longest = 0;
    for (int trace = 0; trace < count; trace++) {
      progress.report((double) trace / count);
      double[] samples = stored.trace(trace);
      longest = Math.max(longest, samples.length);
      for (double sample : samples) {
        if (Double.isFinite(sample)) {
          values.accept(sample);
          squares += sample * sample;
        }
      }
    }
    boolean any = values.getCount() > 0;
    return new RecordSummary(
        format,
        count,
        longest,
        interval > 0 ? interval : null,
        any ? values.getMin() : null,
        any ? values.getMax() : null,
        any ? Math.sqrt(squares / (double) values.getCount()) : null,
        warnings);
  }

  @Override
  public String kind() {
    return "traces";
  }
}
