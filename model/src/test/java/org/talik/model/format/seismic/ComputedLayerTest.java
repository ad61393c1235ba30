package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.crs.Crs;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

class ComputedLayerTest {
  private static final BinGrid GRID =
      new BinGrid(
          new LineRange(10, 2, 4),
          new LineRange(0, 1, 3),
          new Lattice(500_000.123456, 6_200_000.654321, 10.1, 3.3, -3.3, 10.1));

  /** Neither the step nor the start fits revision 1. */
  private static final VerticalAxis AXIS =
      new VerticalAxis(Domain.DEPTH, new Sampling(5, 100 / 3.0, 0.3048 / 7));

  private static final Quantity DIP = new Quantity("Dip", "°");

  @TempDir Path folder;

  /** Its whole first inline and one more bin are empty. */
  private record Ramp() implements VolumeSamples {
    @Override
    public float[] trace(int inline, int crossline) {
      float[] values = new float[5];
      for (int k = 0; k < values.length; k++) {
        boolean empty = inline == 0 || (inline == 2 && crossline == 1) || k == 4;
        values[k] = empty ? Float.NaN : 100 * inline + 10 * crossline + k;
      }
      return values;
    }

    @Override
    public Panel slice(SliceDirection direction, int index) {
      float[] values = new float[15];
      for (int j = 0; j < 3; j++) {
        System.arraycopy(trace(index, j), 0, values, 5 * j, 5);
      }
      return new Panel(3, 5, values);
    }

    @Override
    public float[] typicalValues() {
      return trace(1, 1);
    }
  }

  private record Rows(float[]... rows) implements TraceSamples {
    @Override
    public float[] trace(int index) {
      return rows[index];
    }

    @Override
    public float[] typicalValues() {
      return rows[0];
    }
  }

  private final Volume volume = new Volume(GRID, AXIS, DIP, new Ramp());
  private final Layer source =
      Layer.of("Cube", volume, Origin.stored(List.of()))
          .withSynthetic(true)
          .withHanging(new Hanging(120, VelocityModel.constant(1700)));
  private final ComputedLayer computed =
      new ComputedLayer(source, List.of("dip radius=1"), Crs.ofEpsg(32631));

  @Test
  void volumeReopensOnItsExactGridAlthoughItsEdgeIsEmpty() throws IOException {
    Layer layer = reopened(computed.write(folder, "Cube: dip", volume, Progress.NONE));
    Volume read = (Volume) layer.data();

    assertEquals(List.of(GRID, AXIS, DIP), List.of(read.grid(), read.axis(), read.quantity()));
    assertEquals(120, layer.hanging().datumElevation());
    assertTrue(layer.synthetic());
    for (int bin = 0; bin < 12; bin++) {
      assertArrayEquals(new Ramp().trace(bin / 3, bin % 3), read.samples().trace(bin / 3, bin % 3));
    }
    assertEquals(3600 + 8 * (240 + 20), Files.size(layer.origin().files().get(0)));
  }

  @Test
  void fileSaysEnoughToBeImportedOnItsOwn() throws IOException {
    Path file = computed.write(folder, "dip", volume, Progress.NONE).origin().files().get(0);
    SeismicDraft draft = Imports.draft(file);

    assertTrue(draft.text().contains("STEP 1: dip radius=1"));
    assertTrue(draft.text().contains("SYNTHETIC"));
    assertEquals(Crs.ofEpsg(32631), draft.frame().crs());
    assertEquals(Domain.DEPTH, draft.choices().axis().domain());
    assertEquals(33.33, draft.choices().axis().start(), 1e-9);
  }

  @Test
  void gathersKeepTheirPositionsNamesAndDeadTraces() throws IOException {
    float[] dead = new Ramp().trace(0, 0);
    float[] live = new Ramp().trace(1, 2);
    TraceGeometry geometry =
        new TraceGeometry(
            new double[] {32_500_000.123456, 0.0012345, 7},
            new double[] {6e6 + 1 / 3.0, -5, 7},
            new int[] {0, 2},
            List.of("Shot 7", "Shot 9"));
    Traces traces = new Traces(geometry, AXIS, DIP, new Rows(live, dead, live));
    Traces read = (Traces) reopened(computed.write(folder, "", traces, Progress.NONE)).data();

    assertArrayEquals(geometry.x(), read.geometry().x(), 5e-9);
    assertArrayEquals(geometry.y(), read.geometry().y(), 5e-9);
    assertArrayEquals(geometry.gatherStarts(), read.geometry().gatherStarts());
    assertEquals(geometry.gatherNames(), read.geometry().gatherNames());
    assertArrayEquals(dead, read.samples().trace(1));
    assertArrayEquals(live, read.samples().trace(2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.4, 0.96})
  void cancellingLeavesNoFile(double limit) throws IOException {
    Progress cancelling =
        fraction -> {
          if (fraction > limit) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> computed.write(folder, "x", volume, cancelling));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  private Layer reopened(Layer layer) throws IOException {
    new ProjectFolder(folder.resolve("project")).save(Project.empty("p").adding(layer));
    ProjectFolder.Opened opened = new ProjectFolder(folder.resolve("project")).open(Progress.NONE);
    assertEquals(List.of(), opened.warnings());
    return opened.project().layers().get(0);
  }
}
