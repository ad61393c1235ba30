package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * A draft as it would come into a project, thinned for a quick look.
 *
 * @param positions of traces, in project coordinates
 * @param sectionPath the positions of the section's traces
 * @param axis of the section before thinning; null while the interval or the start is not known
 */
public record SeismicPreview(
    List<Point2> positions,
    List<Point2> sectionPath,
    Panel section,
    String caption,
    @Nullable VerticalAxis axis,
    Layer layer,
    List<String> warnings) {
  private static final int MOST_POSITIONS = 20_000;
  private static final int MOST_COLUMNS = 500;
  private static final int MOST_ROWS = 1000;

  /** Reads the disk. */
  public static SeismicPreview of(SeismicDraft draft, Project project, Progress progress)
      throws IOException {
    AxisChoice axis = draft.choices().axis();
    AxisChoice standIn =
        new AxisChoice(
            axis.domain(),
            Objects.requireNonNullElse(axis.interval(), 1.0),
            Objects.requireNonNullElse(axis.start(), 0.0));
    Imported imported =
        draft.withChoices(draft.choices().withAxis(standIn)).addTo(project, progress);
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    List<String> warnings =
        Stream.concat(draft.doubts().stream(), imported.warnings().stream()).distinct().toList();
    if (layer.data() instanceof Volume volume) {
      return ofVolume(volume, axis.complete(), layer, warnings);
    }
    Traces traces = (Traces) layer.data();
    TraceGeometry geometry = traces.geometry();
    IntFunction<Point2> position = trace -> new Point2(geometry.x()[trace], geometry.y()[trace]);
    int[] shown = thinned(geometry.gatherEnd(0), MOST_COLUMNS);
    return new SeismicPreview(
        Arrays.stream(thinned(geometry.traceCount(), MOST_POSITIONS)).mapToObj(position).toList(),
        Arrays.stream(shown).mapToObj(position).toList(),
        panel(shown, traces.axis(), traces.samples()::trace),
        geometry.gatherNames().get(0)
            + (geometry.gatherCount() > 1 ? ", the first of " + geometry.gatherCount() : ""),
        axis.complete() ? traces.axis() : null,
        layer,
        warnings);
  }

  public Quantity quantity() {
    return layer.data() instanceof Volume volume
        ? volume.quantity()
        : ((Traces) layer.data()).quantity();
  }

  private static SeismicPreview ofVolume(
      Volume volume, boolean axisKnown, Layer layer, List<String> warnings) {
    BinGrid grid = volume.grid();
    CubeSamples samples = (CubeSamples) volume.samples();
    int side = (int) Math.sqrt(MOST_POSITIONS);
    List<Point2> positions = new ArrayList<>();
    for (int i : thinned(grid.inlines().count(), side)) {
      for (int j : thinned(grid.crosslines().count(), side)) {
        if (samples.filled(i, j)) {
          positions.add(grid.lattice().toMap(i, j));
        }
      }
    }
    int middle = grid.inlines().count() / 2;
    int[] shown = thinned(grid.crosslines().count(), MOST_COLUMNS);
    return new SeismicPreview(
        positions,
        Arrays.stream(shown).mapToObj(j -> grid.lattice().toMap(middle, j)).toList(),
        panel(shown, volume.axis(), j -> samples.trace(middle, j)),
        "Inline %s, crosslines %s to %s"
            .formatted(
                grid.inlines().numberAt(middle),
                grid.crosslines().first(),
                grid.crosslines().last()),
        axisKnown ? volume.axis() : null,
        layer,
        warnings);
  }

  private static Panel panel(int[] columns, VerticalAxis axis, IntFunction<float[]> trace) {
    int[] rows = thinned(axis.sampling().count(), MOST_ROWS);
    float[] values = new float[columns.length * rows.length];
    for (int column = 0; column < columns.length; column++) {
      float[] samples = trace.apply(columns[column]);
      for (int row = 0; row < rows.length; row++) {
        values[column * rows.length + row] = samples[rows[row]];
      }
    }
    return new Panel(columns.length, rows.length, values);
  }

  /** Evenly spread indices that include the first and the last. */
  private static int[] thinned(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept)
        .map(n -> (int) (n * (count - 1L) / Math.max(1, kept - 1)))
        .toArray();
  }
}
