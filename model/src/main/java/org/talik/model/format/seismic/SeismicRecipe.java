package org.talik.model.format.seismic;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.file.FileHead;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/**
 * How to read a file of traces again. The traces go by the placement if there is one, else by the
 * survey's bins if given, and else by their own coordinates.
 *
 * @param columns null unless the file is a text matrix
 * @param interval in milliseconds, or the conversion's vertical unit
 * @param start of the earliest trace, in the same unit
 * @param headerLayout null for the standard's. It is kept whole, so that the project opens
 *     anywhere.
 */
@JsonTypeName("seismic")
record SeismicRecipe(
    @Nullable LeadingColumns columns,
    TraceLayout layout,
    Domain domain,
    double interval,
    double start,
    Quantity quantity,
    Conversion conversion,
    @Nullable Placement placement,
    @Nullable BinGrid survey,
    @Nullable HeaderLayout headerLayout)
    implements Recipe {
  /** Delays may make the common axis this many samples longer than a trace. */
  private static final int MAX_STAGGER = 50_000;

  @Override
  public Dataset read(Path file, Progress progress) throws IOException {
    Progress opening = progress.stage(0, 0.4);
    TraceSource source;
    if (columns != null) {
      source = TraceMatrix.read(Table.read(file), columns, opening);
    } else {
      SegyFormat segy = new SegyFormat();
      source = (segy.recognises(FileHead.of(file)) ? segy : new SuFormat()).open(file, opening);
    }
    source = RelaidTraces.of(source, headerLayout);
    HeaderSample sample = HeaderSample.of(source, progress.stage(0.4, 0.5));
    return assemble(source, sample, new Notes(), progress.stage(0.5, 1));
  }

  Dataset assemble(TraceSource source, HeaderSample sample, Notes notes, Progress progress)
      throws IOException {
    AlignedTraces traces = aligned(source, sample, notes);
    double unit = domain == Domain.TIME ? 1e-3 : conversion.verticalUnit().metres();
    VerticalAxis axis =
        new VerticalAxis(domain, new Sampling(traces.rows(), start * unit, interval * unit));
    if (layout.arrangement() == Arrangement.CUBE) {
      BinIndex index = BinIndex.of(source, layout.lines(), progress);
      BinGrid grid = new CubePlacer(this, source.file(), sample, notes).place(index);
      return new Volume(grid, axis, quantity, new CubeSamples(traces, index));
    }
    return new TracePlacer(this, axis, notes).place(source, traces, progress);
  }

  private AlignedTraces aligned(TraceSource source, HeaderSample sample, Notes notes) {
    DoubleSummaryStatistics delays = sample.delays();
    double stagger = Math.rint((delays.getMax() - delays.getMin()) / interval);
    if (stagger > 0) {
      String range = Notes.number(delays.getMin()) + " to " + Notes.number(delays.getMax());
      notes.assumptions.add(
          "Traces start at " + range + " (byte 109); each is shifted to the nearest sample.");
    }
    if (stagger > MAX_STAGGER) {
      notes.warnings.add(
          "The delays at byte 109 differ so much that the latest traces are left empty.");
    }
    int rows = source.sampleCount() + (int) Math.min(MAX_STAGGER, stagger);
    return new AlignedTraces(source, delays.getMin(), 1 / interval, rows);
  }
}
