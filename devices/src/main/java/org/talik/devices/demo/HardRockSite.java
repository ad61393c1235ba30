package org.talik.devices.demo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.recording.LogRecording;
import org.talik.devices.replay.SurveyLayers;
import org.talik.model.data.WellSet;
import org.talik.model.panel.LogPanel;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.project.Wells;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;

/**
 * Norman West, Sudbury: two VSP holes, the logged hole that cuts the ore, and the bodies sought.
 */
final class HardRockSite implements DemoSite {
  private static final ColourScale VELOCITY = new ColourScale("cividis", 4800, 7400, false, true);

  @Override
  public String name() {
    return "hard-rock";
  }

  @Override
  public String title() {
    return "Norman West, Sudbury";
  }

  @Override
  public String description() {
    return "Three-component VSP in deep holes, sulphide bodies and logs (synthetic)";
  }

  @Override
  public Project build(Path folder, Progress progress) throws IOException {
    SiteParts parts = new SiteParts(name());
    EarthModel model = parts.earth().model();
    Noise noise = new Noise(1999);
    Layer terrain =
        parts.terrain(
            new Point2(500_900, 5_176_400),
            new Point2(504_300, 5_180_900),
            15,
            50,
            (x, y) ->
                13 * noise.rough(0, (x + 0.5 * y) / 620, y / 1100)
                    + 3 * noise.rough(1, x / 170, y / 170));
    progress.report(0.1);
    Project project =
        parts
            .start(title())
            .adding(SiteParts.opened(terrain, 340, 440, null).withOpacity(0.8))
            .adding(
                parts.layer(
                    "Boreholes",
                    new WellSet(parts.surveys().stream().map(HardRockSite::hole).toList()),
                    "The collars and the deviation are assumed.",
                    "N-33 has the published units. Its logs are what the probes record of each unit's mean, so they lack the real logs' scatter."))
            .adding(
                SiteParts.coloured(
                    parts.layer(
                        "Model: sulphide bodies",
                        ModelShapes.bodies(model.scatterers()),
                        ModelShapes.NOTE),
                    VELOCITY))
            .adding(
                SiteParts.coloured(
                        parts.layer(
                            "Model: contacts",
                            ModelShapes.planes(model.planes(), 1300, 900),
                            ModelShapes.NOTE,
                            "The planes go on beyond the plates drawn."),
                        VELOCITY)
                    .withOpacity(0.3));
    project = HardRockRecords.addTo(project, parts, folder, progress.stage(0.15, 0.95));
    project =
        parts.withSurveys(
            withPanel(project, parts), survey -> survey.layout() instanceof VspLayout);
    Point3 middle = new Point3(502_500, 5_178_300, -750);
    return SiteStories.hardRock(
        SiteParts.seen(project, 1, new Viewpoint(middle, 340, 14, 8800)), parts.earth());
  }

  private static Project withPanel(Project project, SiteParts parts) {
    List<WellRef> logged =
        Wells.all(project).stream().filter(well -> well.name().equals("N-33")).toList();
    Layer panel = parts.layer("Well panel", LogPanel.of(project, logged));
    return project
        .adding(panel)
        .withLayout(project.layout().withTab(new ViewTab("well-panel", panel.id(), false)));
  }

  private static Well hole(Survey survey) {
    if (survey.layout() instanceof VspLayout vsp) {
      return SurveyLayers.well(vsp.hole(), survey.ground(), List.of());
    }
    LoggingLayout logging = (LoggingLayout) survey.layout();
    Well well =
        SurveyLayers.well(
            logging.hole(),
            survey.ground(),
            new LogRecording(survey, Catalogue.standard()).curves());
    Earth earth = Earth.of(survey);
    List<Interval> units =
        earth.column(well.head().x(), well.head().y()).stream()
            .map(
                slab ->
                    new Interval(
                        Math.max(logging.top(), well.head().z() - slab.top()),
                        Math.min(well.totalDepth(), well.head().z() - slab.base()),
                        earth.model().layers().get(slab.layer()).name(),
                        Double.NaN))
            .toList();
    return well.withIntervalLog(new IntervalLog("Lithology", "", false, units))
        .withTops(
            units.stream()
                .filter(unit -> unit.label().matches("Felsic.*|Sublayer.*|.*sulphides"))
                .map(unit -> new Top(unit.label(), unit.top()))
                .toList());
  }
}
