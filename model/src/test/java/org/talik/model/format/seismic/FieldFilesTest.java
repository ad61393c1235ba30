package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.seismic.Imports.add;
import static org.talik.model.format.seismic.Imports.answers;
import static org.talik.model.format.seismic.Imports.assertMentions;
import static org.talik.model.format.seismic.Imports.assertNear;
import static org.talik.model.format.seismic.Imports.draft;
import static org.talik.model.format.seismic.Imports.layer;
import static org.talik.model.format.seismic.Imports.position;
import static org.talik.model.format.seismic.Imports.summary;
import static org.talik.model.format.seismic.Imports.traces;
import static org.talik.model.format.seismic.Imports.volume;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class FieldFilesTest {
  private static final Pattern SEISMIC =
      Pattern.compile(".*\\.(se?gy|seg|su|ascii)(_first_trace)?");

  @Test
  void summariesMatchIndependentReaders() throws IOException {
    JsonNode expected =
        new ObjectMapper().readTree(SharedData.file("expected-seismic.json").toFile());
    int checked = 0;
    for (Map.Entry<String, JsonNode> entry : expected.properties()) {
      String name = entry.getKey();
      if (SEISMIC.matcher(name).matches()) {
        JsonNode want = entry.getValue();
        TraceSummary got = summary(SharedData.file(name));
        assertEquals(want.get("traces").asInt(), got.traces(), name);
        assertEquals(want.get("samples").asInt(), got.samples(), name);
        assertClose(want.get("min"), got.min(), name);
        assertClose(want.get("max"), got.max(), name);
        assertClose(want.get("rms"), got.rms(), name);
        if (!name.endsWith(".ascii")) {
          assertClose(want.get("interval_s"), got.intervalS(), name);
        }
        if (want.has("inlines")) {
          assertEquals(
              want.get("inlines").toString(), String.valueOf(got.inlines()).replace(" ", ""), name);
          assertEquals(
              want.get("crosslines").toString(),
              String.valueOf(got.crosslines()).replace(" ", ""),
              name);
        }
        checked++;
      }
    }
    assertTrue(checked > 30);
  }

  private static void assertClose(JsonNode want, double got, String name) {
    assertEquals(want.asDouble(), got, 1e-6 * Math.abs(want.asDouble()), name);
  }

  @Test
  void claimsTheSeismicFilesAndNoOthers() throws IOException {
    try (Stream<Path> all = Files.walk(SharedData.file(""))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        boolean claimed;
        try {
          claimed = Formats.recognise(file) instanceof TraceFormat;
        } catch (BadFileException unknown) {
          claimed = false;
        }
        assertEquals(SEISMIC.matcher(file.toString()).matches(), claimed, file.toString());
      }
    }
  }

  /** The bin grid that the F3 horizon file gives. */
  private static Point2 f3(int inline, int crossline) {
    return new Point2(
        598408.24 - 0.69802 * inline + 24.99025 * crossline,
        6070847.89 + 24.98966 * inline + 0.69843 * crossline);
  }

  @Test
  void f3CubesLieOnThePublishedGrid() throws IOException {
    Volume full = volume(SharedData.file("sites/f3/f3.sgy"));
    Volume ragged = volume(SharedData.file("sites/f3/f3-withdead.sgy"));
    Volume sparse = volume(SharedData.file("sites/f3/f3_sparse.sgy"));
    assertNear(f3(133, 892), full.grid().positionOf(133, 892), 0.5);
    assertNear(f3(133, 875), ragged.grid().positionOf(133, 875), 0.5);
    assertNear(f3(640, 700), sparse.grid().lattice().toMap(22, 0), 0.5);
    assertEquals(400, sparse.axis().displayValueAt(0), 1e-9);
    float[] all = full.samples().slice(SliceDirection.HORIZONTAL, 40).values();
    float[] some = ragged.samples().slice(SliceDirection.HORIZONTAL, 40).values();
    assertEquals(239, IntStream.range(0, all.length).filter(i -> all[i] == some[i]).count());
    assertEquals(
        414 - 239, IntStream.range(0, all.length).filter(i -> Float.isNaN(some[i])).count());
  }

  @Test
  void f3TextExportIsPlacedThroughTheCube() throws IOException {
    Project project = add(SharedData.file("sites/f3/f3.sgy")).project();
    Imported imported =
        draft(SharedData.file("sites/f3/export_inline362.ascii"))
            .answering(answers(4.0, 0.0, List.of()), Progress.NONE)
            .addTo(project, Progress.NONE);
    Traces line = (Traces) layer(imported).data();
    assertNear(f3(362, 336), position(line, 36), 2);
    assertMentions("extrapolated", imported.warnings());
  }

  @Test
  void volveAxesAreToldApart() throws IOException {
    Imported imported = add(SharedData.file("sites/volve/volve10-migvel-depth-sub3d.sgy"));
    Volume velocity = (Volume) layer(imported).data();
    assertEquals(Quantity.VELOCITY, velocity.quantity());
    assertEquals(-4500, layer(imported).extent().minZ(), 1e-6);
    assertEquals(23031, imported.project().crs().epsg());
    assertNear(new Point2(436415.70, 6477404.61), velocity.grid().positionOf(10087, 2148), 0.05);
    assertMentions("although the text header gives a range of times", imported.warnings());

    Traces depth = traces(SharedData.file("sites/volve/volve10r12-full-z-il10117sub.sgy"));
    assertEquals(new VerticalAxis(Domain.DEPTH, new Sampling(1125, 4, 4)), depth.axis());
    Traces time = traces(SharedData.file("sites/volve/volve10r12-full-twt-arb.sgy"));
    assertEquals(Domain.TIME, time.axis().domain());
    assertEquals(Quantity.AMPLITUDE, time.quantity());
    assertNear(new Point2(436301.04, 6477564.74), position(time, 224), 0.001);
  }

  @Test
  void anAngleGatherIsSpreadAboutItsPoint() throws IOException {
    Layer layer = layer(add(SharedData.file("sites/volve/volve_15_9_19A_gather.sgy")));
    Traces gather = (Traces) layer.data();
    assertNear(new Point2(431964.76, 6348565.55), position(gather, 20), 0.001);
    assertTrue(position(gather, 40).x() > position(gather, 0).x() + 100);
    assertMentions("spread about it", layer.assumptions());
  }

  @Test
  void subBottomArcSecondsLandInTheirUtmZone() throws IOException {
    Imported imported = add(SharedData.file("sites/metzabok/sub-bottom/L4_NS.seg"));
    assertEquals(32615, imported.project().crs().epsg());
    Traces line = (Traces) layer(imported).data();
    assertEquals(1, line.geometry().gatherCount());
    // From GDAL, for the first trace's 91.635345 W, 17.135153 N.
    assertNear(new Point2(645165.20, 1895015.88), position(line, 0), 0.05);
  }

  @Test
  void shotsAndPrestackGridsAreGathers() throws IOException {
    for (String name :
        List.of(
            "segy/segyio/shot-gather.sgy",
            "segy/segyio/small-ps.sgy",
            "segy/segyio/1xN.sgy",
            "refraction/real_gather.sgy")) {
      assertTrue(draft(SharedData.file(name)).choices().layout().arrangement().gathers(), name);
    }
    assertEquals(
        4, traces(SharedData.file("segy/segyio/shot-gather.sgy")).geometry().gatherCount());
    assertEquals(12, traces(SharedData.file("segy/segyio/small-ps.sgy")).geometry().gatherCount());
  }

  @Test
  void revisionTwoFilesHoldTheirSixTraces() throws IOException {
    for (String name : List.of("stanzas-unknown-count.sgy", "trace-header-extension1.sgy")) {
      TraceSummary summary = summary(SharedData.file("segy/segyio/" + name));
      assertEquals(6, summary.traces());
      assertEquals(1.2, summary.min(), 1e-5);
      assertEquals(List.of(1, 3, 3), summary.inlines());
      assertEquals(List.of(), summary.warnings());
    }
    assertNull(summary(SharedData.file("segy/segyio/small.su")).intervalS());
  }
}
