package org.talik.app.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.primes.Primes;
import org.jspecify.annotations.Nullable;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.LaserScanner;
import org.talik.devices.recording.LidarRecording;
import org.talik.devices.replay.Crew;
import org.talik.devices.replay.Playhead;
import org.talik.model.data.Quantity;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.plot.ColourBar;

/** An aircraft whose laser's returns fill in a map of the ground. */
final class FlightAct implements Act {
  private static final int MOST_RETURNS = 150_000;
  private static final int MOST_CELLS = 400;

  private final Survey survey;
  private final Catalogue catalogue;
  private final Baseline line;
  private final List<SurveyStep.Pass> steps;
  private final List<Symbol> standing;
  private final Attempt<LidarRecording> recording;
  private volatile @Nullable Flown flown;

  /** The returns of each step, and for each cell of the map the first step to hit it, and where. */
  private record Flown(
      List<List<Point3>> returns,
      Sampling along,
      Sampling across,
      int[] firstHit,
      double[] elevations,
      ColourBar bar) {}

  FlightAct(Survey survey, FlightLayout layout, Catalogue catalogue) {
    this.survey = survey;
    this.catalogue = catalogue;
    line = layout.line();
    steps = layout.steps(survey.ground());
    standing = survey.symbols();
    recording = Attempt.of(() -> new LidarRecording(survey, catalogue));
  }

  @Override
  public List<SurveyStep.Pass> steps() {
    return steps;
  }

  @Override
  public String noun() {
    return "Stretch";
  }

  @Override
  public double pace() {
    return 8;
  }

  @Override
  public String lack() {
    return recording.reason();
  }

  @Override
  public boolean prepare(Playhead at, Look look, Progress progress) {
    if (flown != null || recording.result().isEmpty()) {
      return false;
    }
    double pulses =
        catalogue.get(LaserScanner.class, survey.equipment().recorder()).pulseHz()
            * steps.get(0).duration()
            * steps.size();
    // A prime stride cannot keep step with the mirror and always meet it at the same angles.
    int every =
        pulses > MOST_RETURNS
            ? Primes.nextPrime((int) Math.min(1e9, pulses / MOST_RETURNS + 1))
            : 1;
    List<List<Point3>> returns = new ArrayList<>();
    for (SurveyStep.Pass pass : steps) {
      progress.report((double) returns.size() / steps.size());
      returns.add(recording.result().get().returns(pass, every));
    }
    flown = mapped(returns);
    return true;
  }

  private Flown mapped(List<List<Point3>> returns) {
    Vector3D ahead = ToolFrame.level(line.azimuth());
    Vector3D left = ToolFrame.level(line.azimuth() - 90);
    UnaryOperator<Point3> turned =
        point -> {
          Vector3D offset = new Vector3D(point.x() - line.x(), point.y() - line.y(), 0);
          return new Point3(offset.dotProduct(ahead), offset.dotProduct(left), point.z());
        };
    Extent box =
        returns.stream()
            .flatMap(List::stream)
            .map(turned)
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    Require.that(!box.isEmpty(), "No pulse comes back from the ground. Fly lower.");
    double cell = Math.max(0.01, box.mapDiagonal() / MOST_CELLS);
    Sampling along = new Sampling((int) ((box.maxX() - box.minX()) / cell) + 2, box.minX(), cell);
    Sampling across = new Sampling((int) ((box.maxY() - box.minY()) / cell) + 2, box.minY(), cell);
    int[] firstHit = new int[along.count() * across.count()];
    double[] elevations = new double[firstHit.length];
    Arrays.fill(firstHit, Integer.MAX_VALUE);
    for (int step = returns.size() - 1; step >= 0; step--) {
      for (Point3 point : returns.get(step)) {
        Point3 at = turned.apply(point);
        int index = across.nearestIndex(at.y()) * along.count() + along.nearestIndex(at.x());
        firstHit[index] = step;
        elevations[index] = at.z();
      }
    }
    return new Flown(
        returns,
        along,
        across,
        firstHit,
        elevations,
        new ColourBar(
            Quantity.ELEVATION.label(),
            new ColourScale("terrain", box.minZ() - 0.1, box.maxZ() + 0.1, false, false)));
  }

  @Override
  public Still still(Playhead at, Look look) {
    SurveyStep.Pass pass = steps.get(at.step());
    Flown known = flown;
    boolean waiting = known == null && recording.result().isPresent();
    List<Point3> returns = known == null ? List.of() : known.returns().get(at.step());
    List<Symbol> symbols = new ArrayList<>(standing);
    symbols.addAll(Crew.aircraft(pass, returns));
    Panel panel =
        known == null
            ? new Panel.Words(waiting ? "Computing the returns…" : "There are no returns.")
            : new Panel.Graph(
                CellMap.plot(
                        known.along(),
                        known.across(),
                        line.azimuth(),
                        "the start",
                        known.bar(),
                        cell ->
                            known.firstHit()[cell] < at.done()
                                ? known.elevations()[cell]
                                : Double.NaN)
                    .titled("Returns so far (synthetic)"));
    return new Still(
        "Flight line " + (pass.line() + 1),
        symbols,
        Stream.concat(Stream.of(pass.position()), returns.stream()).toList(),
        List.of(panel),
        waiting);
  }
}
