package org.talik.render.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Horizon;
import org.talik.model.data.Surface;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.model.style.HorizonStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;

class BackdropTest {
  private static final ColourScale SCALE = new ColourScale("viridis", 1000, 1100, false, false);

  /** One pixel is one metre, and the top left corner is at (500000, 6200200). */
  private static final MapFrame FRAME = new MapFrame(new Point2(500_150, 6_200_100), 1, 300, 200);

  /** A grid turned by 30 degrees whose time rises 0.2 ms a metre eastward and 0.1 ms northward. */
  private static Layer horizon(double contourInterval) {
    double cos = 10 * Math.cos(Math.toRadians(30));
    GridStations stations =
        new GridStations(
            new BinGrid(
                new LineRange(1, 1, 12),
                new LineRange(1, 1, 20),
                new Lattice(500_080, 6_200_000, -5, cos, cos, 5)));
    PickSet picks = PickSet.empty(new Carrier("", Domain.TIME, Hanging.DEFAULT), stations);
    for (int station = 0; station < stations.count(); station++) {
      Point2 place = stations.positionOf(station);
      picks.levels()[station] = (float) (timeAt(place.x() - 500_000, place.y() - 6_200_000) / 1000);
    }
    return Layer.of("Top", new Horizon(EventType.PEAK, List.of(picks)), Origin.stored(List.of()))
        .withStyle(new HorizonStyle(SCALE, 0, HorizonStyle.LEVEL, contourInterval));
  }

  private static double timeAt(double east, double north) {
    return 1000 + 0.2 * east + 0.1 * north;
  }

  private static Backdrop paint(String selected, Layer... layers) {
    Project project = Project.empty("Site").withLayers(List.of(layers));
    return Backdrop.paint(project, new Sheets().of(project, selected), FRAME);
  }

  @Test
  void coloursMatchTheBarWithNorthUpAndEastRight() {
    Backdrop map = paint("", horizon(0));
    for (int[] pixel : new int[][] {{90, 150}, {200, 100}, {150, 80}}) {
      int expected =
          ColourMaps.byName("viridis").argb(SCALE, timeAt(pixel[0] + 0.5, 200 - pixel[1] - 0.5));
      int painted = map.pixels()[pixel[1] * 300 + pixel[0]];
      assertEquals(Argb.green(expected), Argb.green(painted), 1);
      assertEquals(Argb.blue(expected), Argb.blue(painted), 1);
    }
    assertEquals(0, map.pixels()[190 * 300 + 280]);
  }

  @Test
  void contoursAndTheirLabelsLieAtTheirValues() {
    Backdrop plain = paint("", horizon(0));
    Backdrop contoured = paint("", horizon(10));
    int inked = 0;
    for (int x = 80; x < 200; x++) {
      if (plain.pixels()[100 * 300 + x] != contoured.pixels()[100 * 300 + x]) {
        double time = timeAt(x + 0.5, 99.5);
        assertEquals(10 * Math.rint(time / 10), time, 0.35);
        inked++;
      }
    }
    assertTrue(inked >= 2);
    assertFalse(contoured.labels().isEmpty());
    for (Contours.Label label : contoured.labels()) {
      assertEquals(
          Double.parseDouble(label.text()),
          timeAt(label.place().x() - 500_000, label.place().y() - 6_200_000),
          1);
    }
  }

  @Test
  void theSelectedLayerComesToTheTop() {
    Layer terrain =
        Layer.of(
            "Ground",
            new Surface(
                2, 2, new Lattice(500_000, 6_200_000, 300, 0, 0, 200), new float[] {5, 5, 9, 9}),
            Origin.stored(List.of()));
    Point2 place = new Point2(500_150, 6_200_100);
    assertEquals("Top", paint("", horizon(0), terrain).sheetAt(place).orElseThrow().layer().name());
    assertEquals(
        7,
        paint(terrain.id(), horizon(0), terrain)
            .sheetAt(place)
            .orElseThrow()
            .spotAt(place, 1)
            .position()
            .z(),
        1e-6);
  }

  @Test
  void zoomingKeepsThePlaceUnderTheMouse() {
    assertEquals(
        0,
        FRAME.zoomed(0.3, 40, 170).toMap(40, 170).distanceTo(new Point2(500_040, 6_200_030)),
        1e-6);
  }
}
