package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * Makes a computed volume or set of traces into a layer, by way of a SEG-Y file.
 *
 * @param source the layer it was computed from, whose hanging, assumptions and standing it takes
 * @param steps what was done, one line each
 * @param crs the project's; null for a local grid
 */
public record ComputedLayer(Layer source, List<String> steps, @Nullable Crs crs) {
  private static final int MAX_STEM = 60;

  public ComputedLayer {
    steps = List.copyOf(steps);
  }

  /**
   * Writes the data to a new file in the folder, whole or not at all, and links it. The samples are
   * asked for once and in order, an inline or a trace at a time, so they may be computed on demand.
   * Empty bins are left out of the file.
   *
   * @param data a {@link Volume} or {@link Traces}
   * @return a layer in the default style, not yet in any project
   */
  public Layer write(Path folder, String name, Dataset data, Progress progress) throws IOException {
    Path file = freshFile(folder, name);
    List<ComputedRecipe> recipe = new ArrayList<>();
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file, part -> recipe.add(stream(part, data, progress.stage(0, 0.97))));
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
    try {
      Dataset linked = recipe.get(0).read(file, progress.stage(0.97, 1));
      return Layer.of(name, linked, Origin.linked(file, recipe.get(0)))
          .withHanging(source.hanging())
          .withPositioned(source.positioned())
          .withSynthetic(source.synthetic())
          .withAssumptions(assumptions());
    } catch (IOException | RuntimeException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  /** Writes the data as a SEG-Y file of this name, whole or not at all. */
  public void export(Path file, Dataset data, Progress progress) throws BadFileException {
    try {
      AtomicFile.write(file, part -> stream(part, data, progress));
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  /** The lines of a text header that say what a file holds and how it was made. */
  List<String> text(Quantity quantity) {
    List<String> lines = new ArrayList<>();
    if (source.synthetic()) {
      lines.add("SYNTHETIC DATA");
    }
    if (!source.positioned()) {
      lines.add("NOT POSITIONED: ANY COORDINATES ARE STAND-INS");
    } else if (crs != null) {
      lines.add("CRS: " + (crs.epsg() == null ? "" : "EPSG:" + crs.epsg() + " ") + crs.name());
    } else {
      lines.add("CRS: NOT STATED");
    }
    lines.add("COMPUTED BY TALIK FROM " + source.name());
    lines.add("VALUES: " + quantity.label().replace("°", "degrees"));
    for (int i = 0; i < steps.size(); i++) {
      lines.add("STEP " + (i + 1) + ": " + steps.get(i));
    }
    return lines;
  }

  /** What the layer says of how it was made. */
  public List<String> assumptions() {
    List<String> lines = new ArrayList<>();
    lines.add("Computed from '" + source.name() + "': " + String.join("; ", steps) + ".");
    source.assumptions().forEach(line -> lines.add("Of '" + source.name() + "': " + line));
    return lines;
  }

  /** A name that no other project has either, since saving elsewhere brings the file along. */
  private static Path freshFile(Path folder, String name) {
    String stem = name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
    return folder.resolve(
        (stem.isEmpty() ? "computed" : stem.substring(0, Math.min(MAX_STEM, stem.length())))
            + "-"
            + UUID.randomUUID().toString().substring(0, 8)
            + ".sgy");
  }

  private ComputedRecipe stream(Path file, Dataset data, Progress progress) throws IOException {
    // The program may be closed while this runs.
    file.toFile().deleteOnExit();
    if (data instanceof Volume volume) {
      return streamVolume(file, volume, progress);
    }
    if (data instanceof Traces traces) {
      return streamTraces(file, traces, progress);
    }
    throw new IllegalArgumentException("Only volumes and traces can be written as SEG-Y");
  }

  private ComputedRecipe streamVolume(Path file, Volume volume, Progress progress)
      throws IOException {
    BinGrid grid = volume.grid();
    int count = 0;
    try (SegyWriter writer =
        new SegyWriter(file, text(volume.quantity()), volume.axis(), SegyHeaders.STACKED)) {
      for (int i = 0; i < grid.inlines().count(); i++) {
        progress.report((double) i / grid.inlines().count());
        Panel panel = volume.samples().slice(SliceDirection.INLINE, i);
        for (int j = 0; j < panel.columns(); j++) {
          float[] trace =
              Arrays.copyOfRange(panel.values(), j * panel.rows(), (j + 1) * panel.rows());
          if (!missing(trace)) {
            Point2 at = grid.lattice().toMap(i, j);
            writer.write(
                new TraceLabel(
                    grid.inlines().numberAt(i), grid.crosslines().numberAt(j), at.x(), at.y()),
                trace);
            count++;
          }
        }
      }
    }
    if (count == 0) {
      throw new IllegalArgumentException("The result has no values, so there is nothing to keep");
    }
    return new ComputedRecipe(
        source.id(), steps, volume.axis(), volume.quantity(), grid, List.of(), List.of(), count);
  }

  private ComputedRecipe streamTraces(Path file, Traces traces, Progress progress)
      throws IOException {
    TraceGeometry geometry = traces.geometry();
    boolean line = geometry.gatherCount() == 1;
    try (SegyWriter writer =
        new SegyWriter(
            file, text(traces.quantity()), traces.axis(), line ? SegyHeaders.STACKED : 0)) {
      for (int gather = 0; gather < geometry.gatherCount(); gather++) {
        int first = geometry.gatherStarts()[gather];
        for (int trace = first; trace < geometry.gatherEnd(gather); trace++) {
          progress.report((double) trace / geometry.traceCount());
          double x = geometry.x()[trace];
          double y = geometry.y()[trace];
          ByteBuffer header = SegyWriter.header(new TraceLabel(0, 0, x, y), trace + 1);
          header.putInt(8, gather + 1).putInt(12, trace - first + 1);
          ComputedRecipe.keepPosition(header, x, y);
          float[] samples = traces.samples().trace(trace);
          if (missing(samples)) {
            writer.write(header.putShort(28, (short) 2), new float[samples.length]);
          } else {
            writer.write(header, samples);
          }
        }
      }
    }
    return new ComputedRecipe(
        source.id(),
        steps,
        traces.axis(),
        traces.quantity(),
        null,
        Arrays.stream(geometry.gatherStarts()).boxed().toList(),
        geometry.gatherNames(),
        geometry.traceCount());
  }

  private static boolean missing(float[] trace) {
    return IntStream.range(0, trace.length).allMatch(k -> Float.isNaN(trace[k]));
  }
}
