package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Numbers;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** The traces of a text matrix, held in memory. */
record TraceMatrix(
    Path file,
    LeadingColumns columns,
    List<TraceLabel> labels,
    List<float[]> traces,
    FileFacts facts)
    implements TraceSource {
  /** Interpretation systems write 1e30 for a missing sample. */
  private static final double UNDEFINED = 1e29;

  private static final int SHOWN_ROWS = 40;
  private static final int SHOWN_COLUMNS = 10;

  static TraceMatrix read(Table table, LeadingColumns columns, Progress progress)
      throws IOException {
    int width = table.columns().size();
    if (width <= columns.count) {
      throw new BadFileException(
          table.file(), "its rows hold no samples after the leading columns");
    }
    List<TraceLabel> labels = new ArrayList<>();
    List<float[]> traces = new ArrayList<>();
    List<Integer> shortLines = new ArrayList<>();
    List<String> warnings = new ArrayList<>(table.warnings());
    List<String> preamble = new ArrayList<>(table.preamble());
    table.forEachRow(
        progress,
        row -> {
          if (traces.isEmpty() && IntStream.range(3, width).allMatch(c -> row.text(c).isEmpty())) {
            preamble.add(String.join(" ", row.text(0), row.text(1), row.text(2)));
            return;
          }
          if (row.text(width - 1).isEmpty()) {
            shortLines.add(row.line());
          }
          labels.add(label(row, columns));
          float[] samples = new float[width - columns.count];
          for (int k = 0; k < samples.length; k++) {
            double value = row.number(columns.count + k);
            samples[k] = Math.abs(value) < UNDEFINED ? (float) value : Float.NaN;
          }
          traces.add(samples);
        });
    if (traces.isEmpty()) {
      throw new BadFileException(table.file(), "it holds no rows of samples");
    }
    if (!shortLines.isEmpty()) {
      warnings.add(
          "Rows that end early (%s, the first on line %s) are left empty below their end; the file may be cut short."
              .formatted(shortLines.size(), shortLines.get(0)));
    }
    double[] sampling = statedSampling(preamble, width - columns.count);
    FileFacts facts =
        new FileFacts(
            FileFacts.Kind.MATRIX,
            "Text, a trace to a row",
            excerpt(table),
            sampling.length == 0 ? 0 : 1000 * sampling[1],
            sampling.length == 0 ? null : sampling[0],
            false,
            0,
            warnings);
    return new TraceMatrix(table.file(), columns, labels, traces, facts);
  }

  private static TraceLabel label(Row row, LeadingColumns columns) throws IOException {
    return new TraceLabel(
        columns.inline < 0 ? 0 : lineNumber(row, columns.inline),
        columns.inline < 0 ? 0 : lineNumber(row, columns.inline + 1),
        columns.x < 0 ? 0 : row.requiredNumber(columns.x),
        columns.x < 0 ? 0 : row.requiredNumber(columns.x + 1));
  }

  private static int lineNumber(Row row, int column) throws IOException {
    double number = row.requiredNumber(column);
    if (number != (int) number) {
      throw row.fault(row.text(column) + " is not a line number; choose other leading columns");
    }
    return (int) number;
  }

  /** A line of start, step and count above the rows; a step too small for ms is asked about. */
  private static double[] statedSampling(List<String> preamble, int samples) {
    return preamble.stream()
        .map(
            line ->
                Arrays.stream(line.strip().split("[\\s;,]+", -1))
                    .mapToDouble(word -> Numbers.parse(word, false))
                    .toArray())
        .filter(v -> v.length == 3 && Double.isFinite(v[0]) && v[1] >= 0.1 && v[2] == samples)
        .findFirst()
        .orElse(new double[0]);
  }

  private static String excerpt(Table table) {
    Stream<String> rows =
        table.sample().stream()
            .limit(SHOWN_ROWS)
            .map(
                row ->
                    IntStream.range(0, SHOWN_COLUMNS)
                        .mapToObj(column -> "%7s".formatted(row.text(column)))
                        .collect(Collectors.joining(" ", "", " …")));
    return Stream.concat(table.preamble().stream(), rows).collect(Collectors.joining("\n"));
  }

  @Override
  public int traceCount() {
    return traces.size();
  }

  @Override
  public int sampleCount() {
    return traces.get(0).length;
  }

  @Override
  public TraceSource.Reader open() {
    return new TraceSource.Reader() {
      @Override
      public TraceHeader header(int trace) {
        return TraceHeader.of(labels.get(trace));
      }

      @Override
      public int length(int trace) {
        return sampleCount();
      }

      @Override
      public void samples(int trace, int first, int count, double[] into) {
        float[] samples = traces.get(trace);
        for (int k = 0; k < count; k++) {
          into[k] = samples[first + k];
        }
      }

      @Override
      public void close() {}
    };
  }
}
