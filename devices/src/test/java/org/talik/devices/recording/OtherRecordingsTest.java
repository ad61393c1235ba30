package org.talik.devices.recording;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.devices.earth.RadarRays;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Traces;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.EarthModel.Bed;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;

class OtherRecordingsTest {
  private static Material conductor(double resistivity, double permittivity) {
    return new Material(2000, 1000, 2, 0, resistivity, permittivity);
  }

  @Test
  void aBarGivesTheDoubleSquareRootHyperbola() {
    Survey survey =
        Survey.of("Bar", new RadarLayout(Baseline.EASTWARD, 2, 0.25, 1, 0, 0))
            .withEquipment(Equipment.meter("Noggin 250"))
            .withEarth(
                new EarthModel(
                    List.of(Bed.halfSpace("Silt", conductor(0, 25))),
                    List.of(),
                    List.of(
                        new EarthModel.Scatterer(
                            "Bar",
                            new Point3(1, -3, -0.6),
                            0.02,
                            conductor(0, 1e5),
                            new Point3(1, 5, -0.6))),
                    null));
    Gather line = new RadarRecording(survey, Catalogue.standard()).line(0);
    for (int trace = 0; trace < line.count(); trace++) {
      double x = 0.25 * trace - 1;
      double expected =
          line.sampling()
              .indexOf((Math.hypot(x - 0.14, 0.6) + Math.hypot(x + 0.14, 0.6)) * 5 / 299_792_458);
      float[] counts = line.traces()[trace];
      int low =
          IntStream.range(45, counts.length - 1)
              .boxed()
              .min(Comparator.comparingDouble(i -> counts[i]))
              .orElseThrow();
      assertEquals(
          expected,
          low
              + (counts[low - 1] - counts[low + 1])
                  / (2.0 * (counts[low - 1] - 2 * counts[low] + counts[low + 1])),
          0.1);
    }
    assertEquals(0.34, RadarRays.reflection(conductor(0, 25), conductor(0, 6)), 0.005);
  }

  /** The expected values are the Hankel integral for the five layers of Ogunsuyi (2010). */
  @Test
  void aRolledWennerSpreadReadsTheFiveLayerEarth() {
    Survey survey =
        Survey.of(
                "ERT",
                new ErtLayout(new Baseline(500, 900, 30), 16, 10, ElectrodeArray.WENNER, 3, 12, 2))
            .withEquipment(Equipment.meter("Terrameter SAS 1000"))
            .withEarth(
                EarthModel.of(
                    Bed.of("A", conductor(15, 0), 20),
                    Bed.of("B", conductor(500, 0), 10),
                    Bed.of("C", conductor(20, 0), 10),
                    Bed.of("D", conductor(80, 0), 35),
                    Bed.halfSpace("E", conductor(15, 0))));
    ErtReadings readings = ErtRecording.readings(survey, Catalogue.standard(), Progress.NONE);
    assertEquals(
        Set.copyOf(ElectrodeArray.WENNER.sequence(16, 3)), Set.copyOf(readings.quadrupoles()));
    assertEquals(30, readings.readings().size());
    double[] exact = {16.1612, 20.9439, 27.2184};
    for (int i = 0; i < 30; i++) {
      assertEquals(
          1,
          readings.apparentResistivity(i)
              / exact[((SurveyStep.Reading) survey.steps().get(i)).level() - 1],
          0.01);
    }
  }

  @Test
  void theProbesMeasureThePublishedUnitsOfN33() {
    Survey all = PublishedSurveys.named("hard-rock/n-33").orElseThrow();
    Survey survey =
        all.withLayout(new LoggingLayout(((LoggingLayout) all.layout()).hole(), 1665, 1730, 0.25));
    List<LogCurve> curves = new LogRecording(survey, Catalogue.standard()).curves();
    DoubleUnaryOperator impedance =
        top ->
            IntStream.range(0, 100)
                    .mapToDouble(
                        i ->
                            curves.get(0).valueAt(top + i * 0.25)
                                * curves.get(2).valueAt(top + i * 0.25))
                    .average()
                    .orElseThrow()
                / 1000;
    assertEquals(6.42 * 2.79, impedance.applyAsDouble(1670), 0.08);
    assertEquals(5.72 * 3.52, impedance.applyAsDouble(1702), 0.08);
    assertEquals(
        18.88 - 2.226 * Math.log(curves.get(1).values()[7]), curves.get(2).values()[7], 1e-5);
  }

  @Test
  void theLaserSweepsItsSwathOverSlopingGround() {
    Survey survey =
        Survey.of("Flight", new FlightLayout(Baseline.EASTWARD, 60, 1000, 60, 1, 0))
            .withEquipment(Equipment.meter("Airborne LiDAR"))
            .withGround(new Relief(0, null, 10, 0, 0, List.of()));
    PointCloud cloud = new LidarRecording(survey, Catalogue.standard()).cloud(Progress.NONE);
    assertEquals(25_000, cloud.size());
    assertEquals(1010 * Math.tan(Math.toRadians(20)), cloud.extent(Hanging.DEFAULT).maxY(), 1);
    double squares =
        IntStream.range(0, cloud.size())
            .mapToObj(cloud::pointAt)
            .mapToDouble(at -> Math.pow(at.z() + at.x() * Math.tan(Math.toRadians(10)), 2))
            .average()
            .orElseThrow();
    assertEquals(0.08, Math.sqrt(squares), 0.004);
  }

  @Test
  void realRecordsTakeTheirGeometryFromTheLayout() {
    Gather raw =
        new Gather(
            "7",
            new Sampling(2, 0, 0.001),
            TraceTable.empty(3).with(TraceField.SHOT, trace -> 7),
            new float[][] {{1, 2}, {3, 4}, {5, 6}});
    Layer layer = Layer.stored("Records", Traces.of(List.of(raw)));
    Survey survey =
        Survey.of(
            "Real",
            new ExplicitLayout(
                List.of(
                    new ExplicitLayout.Post(10, 3, 0, 0, 0),
                    new ExplicitLayout.Post(11, 5, 0, 0, 0)),
                List.of(ExplicitLayout.Firing.at(7, 1, new Point3(0, 0, 0))),
                List.of(new ExplicitLayout.Relation(7, 7, 1, 11, 10)),
                false,
                layer.id()));
    Project project = Project.empty("P");
    assertTrue(FieldRecords.of(survey, survey.shots().get(0), project).isEmpty());
    Gather placed =
        FieldRecords.of(survey, survey.shots().get(0), project.adding(layer)).orElseThrow();
    assertArrayEquals(new double[] {5, 3, Double.NaN}, placed.headers().column(TraceField.OFFSET));
    assertArrayEquals(raw.traces(), placed.traces());
  }
}
