package org.talik.model.format.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.crs.Crs;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** SEG-2, the format of engineering seismographs. */
final class Seg2Format implements RecordFormat {
  private static final Pattern EPSG = Pattern.compile("EPSG:(\\d{4,5})");

  @Override
  public String name() {
    return "SEG-2";
  }

  @Override
  public boolean recognises(FileHead head) {
    // The block id reads "U:" or ":U", with which a text could start; the revision follows it.
    return (head.startsWith("U:") || head.startsWith(":U"))
        && head.bytes().length > 3
        && (head.bytes()[2] == 0 || head.bytes()[3] == 0);
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    Seg2File seg2 = Seg2File.open(file);
    double interval = seg2.traces().get(0).strings().number("SAMPLE_INTERVAL", 0);
    List<String> warnings =
        new ArrayList<>(
            read(seg2, ReadOptions.NONE.withInterval(interval > 0 ? interval : 1)).warnings());
    if (!(interval > 0)) {
      warnings.add("The file gives no sample interval.");
    }
    return RecordSummary.of(
        seg2.encoding(), seg2.traces().size(), seg2::samples, interval, warnings, progress);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    Seg2File seg2 = Seg2File.open(file);
    double interval = seg2.traces().get(0).strings().number("SAMPLE_INTERVAL", 0);
    return RecordDraft.of(
        read(seg2, interval > 0 ? ReadOptions.NONE : ReadOptions.NONE.withInterval(1e-3)),
        interval > 0);
  }

  @Override
  public FieldRecord read(Path file, ReadOptions options) throws IOException {
    return read(Seg2File.open(file), options);
  }

  private static FieldRecord read(Seg2File seg2, ReadOptions options) throws IOException {
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>(seg2.warnings());
    Seg2Headers headers = new Seg2Headers(seg2, assumptions, warnings);
    TraceTable table = headers.table(options.unit(), options.heights());
    Double given = options.start();
    double[] starts =
        given == null
            ? headers.starts()
            : DoubleStream.generate(() -> given).limit(table.count()).toArray();
    double interval = options.interval() == null ? interval(seg2) : options.interval();
    Sampling axis =
        RecordJoin.covering(
            IntStream.range(0, table.count())
                .mapToObj(
                    trace ->
                        new Sampling(seg2.traces().get(trace).count(), starts[trace], interval))
                .toList(),
            seg2.file(),
            warnings);
    if (seg2.traces().stream().anyMatch(trace -> descaling(trace) != 1)) {
      assumptions.add("Samples are multiplied by their DESCALING_FACTOR.");
    }
    TraceSamples samples =
        SpreadSample.samples(
            table.count(), trace -> RecordJoin.laid(descaled(seg2, trace), starts[trace], axis));
    String note = seg2.strings().text("NOTE");
    Crs crs =
        EPSG.matcher(note)
            .results()
            .filter(code -> headers.byTalik())
            .findFirst()
            .map(code -> Crs.ofEpsg(Integer.parseInt(code.group(1))))
            .orElse(null);
    Domain domain =
        seg2.strings().text(Seg2Headers.OWN + "DOMAIN").equals("DEPTH")
            ? Domain.DEPTH
            : Domain.TIME;
    Traces traces =
        new Traces(
            geometry(seg2, table),
            new VerticalAxis(domain, axis),
            Quantity.AMPLITUDE,
            samples,
            table);
    boolean mapped =
        FieldRecord.onMap(table)
            || !seg2.traces().get(0).strings().text(Seg2Headers.OWN + "POSITION").isEmpty();
    return new FieldRecord(
        seg2.file(),
        seg2.encoding(),
        traces,
        crs == null && mapped ? options.crs() : crs,
        mapped,
        note.contains("SYNTHETIC"),
        assumptions,
        warnings);
  }

  private static TraceGeometry geometry(Seg2File seg2, TraceTable table) {
    IntFunction<Seg2Strings> strings = trace -> seg2.traces().get(trace).strings();
    IntFunction<String> key = trace -> strings.apply(trace).text(Seg2Headers.OWN + "GATHER");
    int[] starts =
        IntStream.range(0, table.count())
            .filter(trace -> trace == 0 || !key.apply(trace).equals(key.apply(trace - 1)))
            .toArray();
    TraceGeometry geometry =
        TraceGeometry.atReceivers(
            table,
            starts,
            Arrays.stream(starts)
                .mapToObj(key)
                .map(name -> name.replaceFirst("^\\d+ ", ""))
                .toList());
    for (int trace = 0; trace < table.count(); trace++) {
      double[] position = strings.apply(trace).numbers(Seg2Headers.OWN + "POSITION");
      if (position.length == 2) {
        geometry.x()[trace] = position[0];
        geometry.y()[trace] = position[1];
      }
    }
    return geometry;
  }

  private static double interval(Seg2File seg2) throws BadFileException {
    double first = seg2.traces().get(0).strings().number("SAMPLE_INTERVAL", 0);
    for (int trace = 0; trace < seg2.traces().size(); trace++) {
      double own = seg2.traces().get(trace).strings().number("SAMPLE_INTERVAL", first);
      if (!(own > 0)) {
        throw new BadFileException(
            seg2.file(),
            "trace " + (trace + 1) + " has no SAMPLE_INTERVAL. Give the interval (--interval MS)");
      }
      if (!RecordJoin.sameInterval(own, first)) {
        throw new BadFileException(
            seg2.file(),
            "trace %s is sampled every %s ms and trace 1 every %s ms. Export them from the recorder as separate files"
                .formatted(
                    trace + 1, FieldRecord.number(1000 * own), FieldRecord.number(1000 * first)));
      }
    }
    return first;
  }

  private static double descaling(Seg2File.Trace trace) {
    double factor = trace.strings().number("DESCALING_FACTOR", 1);
    return factor == 0 ? 1 : factor;
  }

  private static float[] descaled(Seg2File seg2, int trace) {
    try {
      double[] stored = seg2.samples(trace);
      double factor = descaling(seg2.traces().get(trace));
      float[] samples = new float[stored.length];
      for (int k = 0; k < samples.length; k++) {
        float value = (float) (stored[k] * factor);
        samples[k] = Float.isFinite(value) ? value : Float.NaN;
      }
      return samples;
    } catch (IOException e) {
      BadFileException explained = BadFileException.explaining(seg2.file(), e);
      throw new UncheckedIOException(explained.getMessage(), explained);
    }
  }
}
