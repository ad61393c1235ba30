package org.talik.app.replay;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.SurveyCheck;
import org.talik.devices.recording.ErtRecording;
import org.talik.devices.replay.Crew;
import org.talik.devices.replay.Playhead;
import org.talik.devices.replay.ShownRay;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Resistivity readings, which fill in a pseudosection. The solver gives them all at once. */
final class ErtAct implements Act {
  private final Survey survey;
  private final ErtLayout layout;
  private final Catalogue catalogue;
  private final List<SurveyStep.Reading> steps;
  private final List<Point3> electrodes;
  private final List<PseudoPosition> places;
  private final List<Symbol> standing;
  private final double[] levels;
  private final Attempt<Earth> earth;
  private volatile @Nullable Solved solved;

  private record Solved(double[] resistivities, ColourBar bar, Color[] colours) {}

  ErtAct(Survey survey, ErtLayout layout, Catalogue catalogue) {
    this.survey = survey;
    this.layout = layout;
    this.catalogue = catalogue;
    steps = layout.steps(survey.ground());
    electrodes = layout.positions(survey.ground());
    places = PseudoPosition.of(ErtRecording.planned(layout, survey.ground()));
    standing = Crew.idle(survey.symbols());
    levels = rowEdges(steps, places, layout.levels());
    earth =
        Attempt.of(
            () -> {
              SurveyCheck.require(survey, catalogue);
              return Earth.of(survey);
            });
  }

  /** The depths between the rows of the levels, halfway from each to the next. */
  private static double[] rowEdges(
      List<SurveyStep.Reading> steps, List<PseudoPosition> places, int count) {
    double[] depths = new double[count + 2];
    for (int i = 0; i < steps.size(); i++) {
      depths[steps.get(i).level()] = places.get(i).depth();
    }
    depths[count + 1] = 2 * depths[count] - depths[count - 1];
    return IntStream.rangeClosed(0, count)
        .mapToDouble(level -> (depths[level] + depths[level + 1]) / 2)
        .toArray();
  }

  @Override
  public List<SurveyStep.Reading> steps() {
    return steps;
  }

  @Override
  public String noun() {
    return "Reading";
  }

  @Override
  public double pace() {
    return 8;
  }

  @Override
  public String lack() {
    return earth.reason();
  }

  @Override
  public boolean prepare(Playhead at, Look look, Progress progress) {
    if (solved != null || earth.result().isEmpty()) {
      return false;
    }
    ErtReadings readings = ErtRecording.readings(survey, catalogue, progress);
    double[] values =
        IntStream.range(0, steps.size()).mapToDouble(readings::apparentResistivity).toArray();
    DoubleSummaryStatistics range =
        DoubleStream.of(values).filter(value -> value > 0).summaryStatistics();
    Require.that(
        range.getCount() > 0,
        "No reading is above the meter's resolution. Use fewer levels or another array.");
    ColourBar bar =
        new ColourBar(
            "Apparent resistivity (Ω·m)",
            new ColourScale(
                "resistivity", range.getMin() / 1.05, range.getMax() * 1.05, true, false));
    solved =
        new Solved(
            values,
            bar,
            DoubleStream.of(values)
                .mapToObj(value -> value > 0 ? bar.colourOf(value) : Color.GRAY)
                .toArray(Color[]::new));
    return true;
  }

  @Override
  public Still still(Playhead at, Look look) {
    SurveyStep.Reading reading = steps.get(at.step());
    PseudoPosition place = places.get(at.step());
    Point3 above = survey.ground().on(layout.line().at(place.distance(), 0));
    Solved values = solved;
    String caption =
        "A %s, M %s, N %s, B %s"
                .formatted(
                    name(reading.a()), name(reading.m()), name(reading.n()), name(reading.b()))
            + (values == null
                ? ""
                : ": " + Figures.brief(values.resistivities()[at.step()]) + " Ω·m");
    List<Symbol> symbols = new ArrayList<>(standing);
    symbols.addAll(Crew.reading(reading, electrodes, above.onMap().at(above.z() - place.depth())));
    boolean waiting = values == null && earth.result().isPresent();
    List<Point3> live = electrodes.subList(reading.firstLive(), reading.lastLive() + 1);

    double margin = layout.spacing();
    Panel whole =
        pseudosection(
            at,
            values,
            -margin,
            layout.electrodes() * margin,
            waiting
                ? "Solving for the readings…"
                : values == null ? "Readings taken" : "Pseudosection (synthetic)");
    return new Still(
        caption,
        symbols,
        live,
        live.size() == electrodes.size()
            ? List.of(whole)
            : List.of(
                whole,
                pseudosection(
                    at,
                    values,
                    (reading.firstLive() - 1) * margin,
                    (reading.lastLive() + 1) * margin,
                    "Under the switch box" + (values == null ? "" : " (synthetic)"))),
        false);
  }

  private static String name(int electrode) {
    return electrode == SurveyStep.Reading.REMOTE ? "remote" : Integer.toString(electrode + 1);
  }

  private Panel pseudosection(
      Playhead at, @Nullable Solved values, double from, double to, String title) {
    Plot plot =
        Plot.of(
                Scale.linear("Distance (m)", from, to),
                Scale.linear("Pseudo-depth (m)", levels[levels.length - 1] * 1.03, -levels[0]),
                (ink, frame, theme) -> {
                  for (int i = 0; i < at.done(); i++) {
                    Rectangle2D cell = cell(frame, i);
                    if (cell.intersects(frame.area())) {
                      ink.fill(cell, values == null ? theme.faintText() : values.colours()[i]);
                    }
                  }
                  ink.outline(cell(frame, at.step()), Nib.solid(theme.text(), 1.5));
                  paintElectrodes(ink, frame, steps.get(at.step()), theme);
                })
            .titled(title);
    return new Panel.Graph(values == null ? plot : plot.withBar(values.bar()));
  }

  private void paintElectrodes(Ink ink, Frame frame, SurveyStep.Reading reading, SceneTheme theme) {
    BiFunction<IntStream, Double, double[]> scaled =
        (indices, by) ->
            indices.filter(index -> index >= 0).mapToDouble(index -> index * by).toArray();
    double[] live =
        scaled.apply(
            IntStream.rangeClosed(reading.firstLive(), reading.lastLive()), layout.spacing());
    double[] current = scaled.apply(IntStream.of(reading.a(), reading.b()), layout.spacing());
    double[] potential = scaled.apply(IntStream.of(reading.m(), reading.n()), layout.spacing());
    frame.markers(ink, live, new double[live.length], Symbol.Glyph.DOT, 3, theme.faintText());
    frame.markers(
        ink,
        current,
        new double[current.length],
        Symbol.Glyph.DIAMOND,
        9,
        Ink.colour(ShownRay.Kind.FIRST.colour()));
    frame.markers(
        ink,
        potential,
        new double[potential.length],
        Symbol.Glyph.TRIANGLE,
        9,
        Ink.colour(Crew.LIVE));
  }

  /** On whole pixels, so that no seam shows between neighbours. */
  private Rectangle2D cell(Frame frame, int reading) {
    int level = steps.get(reading).level();
    double middle = places.get(reading).distance();
    double left = Math.rint(frame.pixelX(middle - layout.spacing() / 2));
    double top = Math.rint(frame.pixelY(levels[level - 1]));
    return new Rectangle2D(
        left,
        top,
        Math.max(1, Math.rint(frame.pixelX(middle + layout.spacing() / 2)) - left),
        Math.max(1, Math.rint(frame.pixelY(levels[level])) - top));
  }
}
