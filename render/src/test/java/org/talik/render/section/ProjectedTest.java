package org.talik.render.section;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.data.MapLine;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;

class ProjectedTest {
  private final Layer cube =
      Samples.cube(Samples.SQUARE, Samples::ramp)
          .withHanging(new Hanging(50, VelocityModel.constant(4000)));

  /** The amplitude that is read after painting, at a time that hangs 2 m lower for each ms. */
  private double amplitude(SectionLine line, double distance, double ms) {
    Projected data = Projected.of(cube, line, 10).data();
    data.paint(cube, Samples.SIGNED, new PixelGrid(data.patch(), 100, 50));
    String[] words = data.reading(cube, distance, 50 - 2 * ms).orElseThrow().split(" ", -1);
    assertEquals(ms, Double.parseDouble(words[3]));
    return Double.parseDouble(words[1]);
  }

  private static SectionLine between(Point3 from, Point3 to) {
    return SectionLine.of(
            Layer.stored("Line", new MapLine(List.of(from.onMap(), to.onMap()), false, 0)), null)
        .orElseThrow();
  }

  @Test
  void aVolumeIsCutAlongASlantingLine() {
    SectionLine line = between(Samples.at(250, 30, 0), Samples.at(10, 210, 0));
    assertEquals(Samples.ramp(170, 90, 130), amplitude(line, 100, 130), 0.01);
  }

  @Test
  void aCrosslineIsItsOwnTraces() {
    SectionLine line =
        SectionLine.of(cube, new Slice(SliceDirection.CROSSLINE, 7, true)).orElseThrow();
    assertEquals("Crossline 507 of Cube", line.title());
    assertEquals(Samples.ramp(70, 240, 300), amplitude(line, 240, 300), 0.01);
  }

  @Test
  void aLineThatMissesTheVolumeSaysSo() {
    assertEquals(
        new Projected.Outcome(null, "the line does not pass through it"),
        Projected.of(cube, between(Samples.at(0, -90, 0), Samples.at(300, -90, 0)), 100));
  }
}
