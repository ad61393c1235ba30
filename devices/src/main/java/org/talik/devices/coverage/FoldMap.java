package org.talik.devices.coverage;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;

/**
 * The traces of a seismic survey, counted into bins by where they reflect from level beds. That is
 * the midpoint at the surface. For a VSP it is where straight rays meet a reflector a tenth deeper
 * than the deepest receiver. A three-component sensor counts once.
 */
public final class FoldMap {
  /** Directions from source to receiver are counted in this many sectors, the first about north. */
  public static final int SECTORS = 24;

  /** Offsets are counted in this many equal classes, up to the longest. */
  public static final int CLASSES = 16;

  private static final int MOST_BINS = 250_000;
  private static final long MOST_TRACES = 200_000_000;
  private final Bins bins;
  private final double reflector;
  private final int[] fold;
  private final int[] sectors;
  private final float[] nearest;
  private final float[] farthest;
  private final int[][] rose = new int[SECTORS][CLASSES];
  private final double longest;
  private long traces;

  /**
   * A grid whose columns run along a baseline and whose rows follow each other to its left. The
   * baseline's origin is the centre of the first bin.
   */
  public record Bins(Baseline frame, double along, double across, int columns, int rows) {
    public Point2 at(double column, double row) {
      return frame.at(column * along, row * across);
    }
  }

  public static FoldMap of(Survey survey, Progress progress) {
    return of(survey, survey.shots(), progress);
  }

  /** Of some of a survey's shots, in the bins of the whole. */
  public static FoldMap of(Survey survey, List<SurveyStep.Shot> shots, Progress progress) {
    return new FoldMap(survey, shots, progress);
  }

  private FoldMap(Survey survey, List<SurveyStep.Shot> shots, Progress progress) {
    Require.that(survey.layout() instanceof SeismicLayout, "only a seismic survey has a fold");
    Require.that(
        shots.stream().mapToLong(shot -> shot.spread().size()).sum() <= MOST_TRACES,
        "over 200 million traces are too many for a fold map");
    SeismicLayout layout = (SeismicLayout) survey.layout();
    List<Point3> receivers = layout.receiverPoints(survey.ground());
    List<Point3> sources = layout.shotPoints(survey.ground());
    double low =
        Stream.concat(receivers.stream(), sources.stream()).mapToDouble(Point3::z).min().orElse(0);
    reflector = layout instanceof VspLayout vsp ? low - 0.1 * vsp.bottom() : Double.NaN;
    bins = Binning.of(layout, receivers, sources, MOST_BINS);
    int count = bins.columns * bins.rows;
    fold = new int[count];
    sectors = new int[count];
    nearest = new float[count];
    farthest = new float[count];
    Arrays.fill(nearest, Float.POSITIVE_INFINITY);
    double[] most = {0};
    eachPair(
        shots,
        progress.stage(0, 0.2),
        (source, receiver) -> most[0] = Math.max(most[0], offset(source, receiver)));
    longest = most[0];
    double east = Math.sin(Math.toRadians(bins.frame.azimuth()));
    double north = Math.cos(Math.toRadians(bins.frame.azimuth()));
    eachPair(
        shots, progress.stage(0.2, 1), (source, receiver) -> add(source, receiver, east, north));
  }

  private static double offset(Point3 source, Point3 receiver) {
    double x = receiver.x() - source.x();
    double y = receiver.y() - source.y();
    return Math.sqrt(x * x + y * y);
  }

  private static void eachPair(
      List<SurveyStep.Shot> shots, Progress progress, BiConsumer<Point3, Point3> action) {
    int move = -1;
    List<Point3> live = List.of();
    for (int i = 0; i < shots.size(); i++) {
      progress.report((double) i / shots.size());
      SurveyStep.Shot shot = shots.get(i);
      if (shot.voided()) {
        continue;
      }
      if (shot.move() != move) {
        move = shot.move();
        live = shot.spread().stream().map(Receiver::position).toList();
      }
      for (Point3 receiver : live) {
        action.accept(shot.source(), receiver);
      }
    }
  }

  private void add(Point3 source, Point3 receiver, double east, double north) {
    double part =
        Double.isNaN(reflector)
            ? 0.5
            : (source.z() - reflector) / (source.z() + receiver.z() - 2 * reflector);
    double dx = receiver.x() - source.x();
    double dy = receiver.y() - source.y();
    double x = source.x() - bins.frame.x() + part * dx;
    double y = source.y() - bins.frame.y() + part * dy;
    int bin =
        index((y * east - x * north) / bins.across, bins.rows) * bins.columns
            + index((x * east + y * north) / bins.along, bins.columns);
    double offset = offset(source, receiver);
    traces++;
    fold[bin]++;
    nearest[bin] = Math.min(nearest[bin], (float) offset);
    farthest[bin] = Math.max(farthest[bin], (float) offset);
    if (offset > 1e-6) {
      int sector = Math.floorMod(Math.round(Math.atan2(dx, dy) / (2 * Math.PI) * SECTORS), SECTORS);
      sectors[bin] |= 1 << (sector % (SECTORS / 2));
      rose[sector][Math.min(CLASSES - 1, (int) (offset / longest * CLASSES))]++;
    }
  }

  /** The nudge sends every point on an edge the same way, whatever its rounding error. */
  private static int index(double place, int count) {
    return Math.max(0, Math.min(count - 1, (int) Math.floor(place + 0.5 + 1e-5)));
  }

  public Bins bins() {
    return bins;
  }

  public long traces() {
    return traces;
  }

  public int fold(int column, int row) {
    return fold[row * bins.columns + column];
  }

  public int mostFold() {
    return Arrays.stream(fold).max().orElse(0);
  }

  /** Over the bins that have any trace. */
  public double meanFold() {
    return Arrays.stream(fold).filter(count -> count > 0).average().orElse(0);
  }

  /** In metres; NaN in an empty bin. */
  public double nearestOffset(int column, int row) {
    return fold(column, row) == 0 ? Double.NaN : nearest[row * bins.columns + column];
  }

  /** In metres; NaN in an empty bin. */
  public double farthestOffset(int column, int row) {
    return fold(column, row) == 0 ? Double.NaN : farthest[row * bins.columns + column];
  }

  /** Degrees out of 180 in which a bin has traces, opposite directions counting as one. */
  public double azimuthCover(int column, int row) {
    return fold(column, row) == 0
        ? Double.NaN
        : Integer.bitCount(sectors[row * bins.columns + column]) * 360.0 / SECTORS;
  }

  public double longestOffset() {
    return longest;
  }

  /** How many traces have a direction and an offset. Those at zero offset have no direction. */
  public int rose(int sector, int offsetClass) {
    return rose[sector][offsetClass];
  }
}
