package org.talik.app.survey;

import java.util.List;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Relief;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Series;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SwathLayout;
import org.talik.model.survey.VspLayout;

/** The surveys that a person can start, each with figures that can be recorded as they are. */
enum SurveyKind {
  LINE("Seismic line"),
  SWATHS("3D swaths"),
  VSP("VSP"),
  WALKAWAY("Walkaway VSP"),
  ERT("ERT spread"),
  RADAR("Radar grid"),
  LOGGING("Hole logging"),
  FLIGHT("LiDAR flight");

  private final String label;

  SurveyKind(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  static EarthModel usualEarth(double thickness) {
    return EarthModel.of(
        EarthModel.Bed.of("Overburden", new Material(800, 300, 1.8, 30, 200, 9), thickness),
        EarthModel.Bed.halfSpace("Bedrock", new Material(2500, 1300, 2.3, 60, 1000, 5)));
  }

  /** Starting at a place, on level ground at its elevation. */
  Survey at(Point3 place) {
    Baseline east = new Baseline(place.x(), place.y(), 90);
    Borehole hole = Borehole.vertical("Hole", place.onMap(), 100);
    Layout layout =
        switch (this) {
          case LINE ->
              new LineLayout(east, new Series(0, 2, 48), new Series(-1, 4, 25), 0, 0, null);
          case SWATHS ->
              new SwathLayout(
                  east,
                  2,
                  3,
                  8,
                  new SwathLayout.Cells(0, 2, 16),
                  new SwathLayout.Cells(0, 4, 3),
                  new SwathLayout.Cells(1, 6, 6),
                  new SwathLayout.Cells(1, 2, 4),
                  0,
                  false);
          case VSP ->
              new VspLayout(
                  hole,
                  10,
                  96,
                  2,
                  1,
                  List.of(new VspLayout.ShotPoint("S1", place.x() + 30, place.y(), 0, 0, 0)),
                  null,
                  null);
          case WALKAWAY ->
              new VspLayout(
                  hole,
                  60,
                  95,
                  5,
                  1,
                  List.of(),
                  new VspLayout.Walkaway(east, new Series(10, 10, 10), 0),
                  null);
          case ERT -> new ErtLayout(east, 41, 5, ElectrodeArray.WENNER, 10, 0, 0);
          case RADAR -> new RadarLayout(east, 10, 0.05, 11, 0.5, 0);
          case LOGGING -> new LoggingLayout(hole, 5, 98, 0.2);
          case FLIGHT -> new FlightLayout(east, 500, place.z() + 600, 60, 2, 200);
        };
    Equipment equipment =
        switch (this) {
          case LINE, SWATHS -> Equipment.seismic("Hammer", "14 Hz geophone", "Geode", 2);
          case VSP, WALKAWAY -> Equipment.seismic("Hammer", "14 Hz 3C tool", "Geode", 1);
          case ERT -> Equipment.meter("Terrameter SAS 1000");
          case RADAR -> Equipment.meter("Noggin 250");
          case LOGGING ->
              new Equipment(
                  "", "", "", 0, "", "", List.of(), List.of("Sonic probe", "Density probe"));
          case FLIGHT -> Equipment.meter("Airborne LiDAR");
        };
    return Survey.of(label, layout)
        .withEquipment(equipment)
        .withGround(Relief.flat(place.z()))
        .withSettings(layout instanceof SeismicLayout ? RecorderSettings.of(0.0005, 0.25) : null)
        .withEarth(usualEarth(this == RADAR ? 2 : 10));
  }
}
