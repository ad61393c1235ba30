package org.talik.model.format.record;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/**
 * MATLAB 5 files of DSISoft, the Geological Survey of Canada's VSP package: a struct with a file
 * header {@code fh}, and trace headers {@code th} and samples {@code dat} for each record.
 */
final class DsiFormat implements RecordFormat {
  private static final int INTERVAL = 8;
  private static final int START = 9;
  private static final int COMPONENT = 4;
  private static final int DEAD = 6;
  private static final int FIRST_BREAK = 15;
  private static final int DEPTH = 56;

  /**
   * The words of northing, easting and elevation, which count only where either of the first two is
   * filled.
   */
  private static final Map<Integer, List<TraceField>> POSITIONS =
      Map.of(29, Seg2Headers.SOURCE, 35, Seg2Headers.RECEIVER);

  private static final List<Component> COMPONENTS =
      List.of(Component.H1, Component.H2, Component.VERTICAL);

  @Override
  public String name() {
    return "DSISoft MAT";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.startsWith("MATLAB 5.0 MAT-file") || head.startsWith("MATLAB 7.3 MAT-file");
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    FieldRecord record = read(file, ReadOptions.NONE);
    Traces traces = record.traces();
    return RecordSummary.of(
        record.encoding(),
        traces.geometry().traceCount(),
        trace -> {
          float[] samples = traces.samples().trace(trace);
          return IntStream.range(0, samples.length).mapToDouble(k -> samples[k]).toArray();
        },
        traces.axis().sampling().step(),
        record.warnings(),
        progress);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return RecordDraft.of(read(file, ReadOptions.NONE), true);
  }

  @Override
  public FieldRecord read(Path file, ReadOptions options) throws IOException {
    if (FileHead.of(file).startsWith("MATLAB 7.3")) {
      throw new BadFileException(
          file, "it is a MATLAB 7.3 file, which Talik does not read. Save it again with -v7");
    }
    try (Source source = Sources.wrap(Files.readAllBytes(file));
        MatFile mat = Mat5.newReader(source).readMat()) {
      List<MatFile.Entry> sets =
          StreamSupport.stream(mat.getEntries().spliterator(), false)
              .filter(
                  entry ->
                      entry.getValue() instanceof Struct struct
                          && struct.getFieldNames().containsAll(List.of("fh", "th", "dat")))
              .toList();
      if (sets.isEmpty()) {
        throw new BadFileException(
            file,
            "this MATLAB file holds no DSISoft variable, which is a struct with the fields fh, th and dat");
      }
      List<String> warnings = new ArrayList<>();
      if (sets.size() > 1) {
        warnings.add(
            "It holds "
                + sets.size()
                + " DSISoft variables, of which only '"
                + sets.get(0).getName()
                + "' is read. Save each in a file of its own.");
      }
      Traces traces = Traces.of(gathers((Struct) sets.get(0).getValue(), options));
      List<String> assumptions =
          traces.headers().has(TraceField.MEASURED_DEPTH)
              ? List.of(
                  "Header word 56 is taken as the depth along the hole, in "
                      + Objects.requireNonNullElse(options.heights(), LengthUnit.METRE).symbol()
                      + ".")
              : List.of();
      boolean mapped = FieldRecord.onMap(traces.headers());
      return new FieldRecord(
          file,
          "DSISoft variable '" + sets.get(0).getName() + "' in a MATLAB 5 file",
          traces,
          mapped ? options.crs() : null,
          mapped,
          false,
          assumptions,
          warnings);
    } catch (OutOfMemoryError e) {
      throw new BadFileException(
          file, "it is damaged, or there is not enough memory to read it", e);
    }
  }

  private static List<Gather> gathers(Struct set, ReadOptions options) {
    Cell samples = cell(set, "dat");
    Cell headers = cell(set, "th");
    if (samples.getNumElements() == 0 || samples.getNumElements() != headers.getNumElements()) {
      throw new IllegalArgumentException(
          "dat has "
              + samples.getNumElements()
              + " records and th has "
              + headers.getNumElements());
    }
    double interval = options.interval() == null ? fileWord(set, INTERVAL) : options.interval();
    double start = options.start() == null ? fileWord(set, START) : options.start();
    if (!(interval > 0)) {
      throw new IllegalArgumentException("fh{8} gives no sample interval");
    }
    List<Gather> records = new ArrayList<>();
    for (int index = 0; index < samples.getNumElements(); index++) {
      Matrix data = matrix(samples, "dat", index);
      Matrix words = matrix(headers, "th", index);
      if (words.getNumCols() != data.getNumCols() || words.getNumRows() < DEPTH) {
        throw new IllegalArgumentException(
            "th{%s} is %s by %s, but needs 64 words for each of %s traces"
                .formatted(index + 1, words.getNumRows(), words.getNumCols(), data.getNumCols()));
      }
      float[][] traces = new float[data.getNumCols()][data.getNumRows()];
      for (int trace = 0; trace < traces.length; trace++) {
        for (int k = 0; k < traces[trace].length; k++) {
          traces[trace][k] = data.getFloat(k, trace);
        }
      }
      records.add(
          new Gather(
              "Record " + (index + 1),
              new Sampling(data.getNumRows(), start, interval),
              table(words, options),
              traces));
    }
    return oneShot(records) ? List.of(together(records)) : records;
  }

  private static TraceTable table(Matrix words, ReadOptions options) {
    double metres = Objects.requireNonNullElse(options.unit(), LengthUnit.METRE).metres();
    double heights = Objects.requireNonNullElse(options.heights(), LengthUnit.METRE).metres();
    BiFunction<Integer, DoubleUnaryOperator, IntToDoubleFunction> word =
        (number, meaning) -> trace -> meaning.applyAsDouble(words.getDouble(number - 1, trace));
    TraceTable table =
        TraceTable.empty(words.getNumCols())
            .with(
                TraceField.COMPONENT,
                word.apply(
                    COMPONENT,
                    code ->
                        code >= 1 && code <= 3
                            ? COMPONENTS.get((int) code - 1).code()
                            : Double.NaN))
            .with(TraceField.DEAD, word.apply(DEAD, flag -> flag == -1 ? 1 : Double.NaN))
            .with(
                TraceField.FIRST_BREAK,
                word.apply(FIRST_BREAK, time -> time > 0 ? time : Double.NaN))
            .with(TraceField.CHANNEL, trace -> trace + 1);
    for (Map.Entry<Integer, List<TraceField>> end : POSITIONS.entrySet()) {
      IntToDoubleFunction north = word.apply(end.getKey(), length -> length * metres);
      IntToDoubleFunction east = word.apply(end.getKey() + 2, length -> length * metres);
      if (IntStream.range(0, table.count())
          .anyMatch(trace -> north.applyAsDouble(trace) != 0 || east.applyAsDouble(trace) != 0)) {
        table =
            table
                .with(end.getValue().get(0), east)
                .with(end.getValue().get(1), north)
                .with(
                    end.getValue().get(2),
                    word.apply(end.getKey() + 4, length -> length * heights));
      }
    }
    double[] depths =
        IntStream.range(0, table.count())
            .mapToDouble(word.apply(DEPTH, depth -> depth * heights))
            .toArray();
    return Arrays.stream(depths).anyMatch(depth -> depth != 0)
        ? table.with(TraceField.MEASURED_DEPTH, depths)
        : table;
  }

  /** DSISoft keeps one shot as a record for each component, or as a record for each level. */
  private static boolean oneShot(List<Gather> records) {
    Set<List<Double>> seen = new HashSet<>();
    return records.stream()
        .allMatch(
            record ->
                record.sampling().equals(records.get(0).sampling())
                    && IntStream.range(0, record.count())
                        .mapToObj(
                            trace ->
                                List.of(
                                    record.headers().get(TraceField.COMPONENT, trace),
                                    record.headers().get(TraceField.MEASURED_DEPTH, trace)))
                        .distinct()
                        .allMatch(seen::add));
  }

  private static Gather together(List<Gather> records) {
    TraceTable headers = TraceTable.joined(records.stream().map(Gather::headers).toList());
    return new Gather(
        "Record",
        records.get(0).sampling(),
        headers.with(TraceField.CHANNEL, trace -> trace + 1),
        records.stream().flatMap(record -> Arrays.stream(record.traces())).toArray(float[][]::new));
  }

  private static double fileWord(Struct set, int number) {
    Array header = set.get("fh");
    if (header instanceof Matrix plain && plain.getNumElements() >= number) {
      return plain.getDouble(number - 1);
    }
    return matrix(cell(set, "fh"), "fh", number - 1).getDouble(0);
  }

  private static Cell cell(Struct set, String field) {
    Array value = set.get(field);
    if (value instanceof Cell cell) {
      return cell;
    }
    throw new IllegalArgumentException(field + " is not a cell array, as DSISoft has it");
  }

  private static Matrix matrix(Cell cell, String field, int index) {
    Array value = index < cell.getNumElements() ? cell.get(index) : null;
    if (value instanceof Matrix matrix && matrix.getNumElements() > 0) {
      return matrix;
    }
    throw new IllegalArgumentException(field + "{" + (index + 1) + "} holds no numbers");
  }
}
