package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/**
 * Looks for diffractors by stacking every gather along the P-P and P-S times and polarizations of
 * each place in a box. A gather is stacked coherently, and the gathers' amplitudes are then
 * averaged, each in units of its own median over the box.
 */
public final class DiffractorScan {
  /** The spacing of the nodes, in S wavelengths. */
  private static final double SPACING = 0.4;

  private static final double MOST_NODES = 4e6;
  private static final int PEAKS_TRIED = 60;
  private static final int MOST_CANDIDATES = 12;

  /** Noise alone takes a gather's stack above this about once in a thousand places. */
  private static final double SUPPORT = 2.3;

  /**
   * What a scan found.
   *
   * @param scores hangs from the top of the box
   * @param candidates best first
   */
  public record Result(Volume scores, List<Candidate> candidates, List<String> warnings) {}

  private record Peak(Point3 position, double score) {}

  private final WaveSpeeds speeds;
  private final Extent box;
  private final ScanGrid grid;
  private final List<BalancedGather> gathers = new ArrayList<>();
  private final List<Double> backgrounds = new ArrayList<>();

  private DiffractorScan(WaveSpeeds speeds, Extent box, double step) {
    this.speeds = speeds;
    this.box = box;
    grid = ScanGrid.over(box, step);
  }

  /**
   * Scans a box.
   *
   * @throws IllegalArgumentException if the box is empty or out of the records' reach, or no gather
   *     has three components
   */
  public static Result scan(
      List<GroundMotion> motions, WaveSpeeds speeds, Extent box, Progress progress) {
    double size = (box.maxX() - box.minX()) * (box.maxY() - box.minY()) * (box.maxZ() - box.minZ());
    if (!(box.maxX() > box.minX()
        && box.maxY() > box.minY()
        && size > 0
        && Double.isFinite(size))) {
      throw new IllegalArgumentException(
          "Each side of the box must run from a lower value to a higher one.");
    }
    List<GroundMotion> usable = motions.stream().filter(GroundMotion::hasThreeComponents).toList();
    if (usable.isEmpty()) {
      throw new IllegalArgumentException(
          "A scan needs three-component gathers, with traces marked as Z, H1 and H2.");
    }
    List<String> warnings = new ArrayList<>();
    motions.stream()
        .filter(motion -> !motion.hasThreeComponents())
        .forEach(motion -> warnings.add(motion.name() + " is left out: it lacks a component."));
    double fine =
        SPACING
            * speeds.at(box.centre().z()).vs()
            * usable.stream().mapToDouble(GroundMotion::period).average().orElseThrow();
    double step = fine;
    while (((box.maxX() - box.minX()) / step + 1)
            * ((box.maxY() - box.minY()) / step + 1)
            * ((box.maxZ() - box.minZ()) / step + 1)
        > MOST_NODES) {
      step *= 1.05;
    }
    if (step > 1.3 * fine) {
      warnings.add(
          "The box is scanned every %d m where these frequencies want %d m, so a diffractor may be missed. Scan it in parts."
              .formatted(Math.round(step), Math.round(fine)));
    }
    return new DiffractorScan(speeds, box, step).run(usable, warnings, progress);
  }

  private Result run(List<GroundMotion> motions, List<String> warnings, Progress progress) {
    float[][] scores = new float[grid.up().count()][grid.nodesPerLevel()];
    for (int index = 0; index < motions.size(); index++) {
      Progress stage =
          progress.stage(0.85 * index / motions.size(), 0.85 * (index + 1) / motions.size());
      BalancedGather gather = new BalancedGather(motions.get(index), speeds);
      List<Beam> beams = Beam.of(gather, speeds);
      AtomicInteger done = new AtomicInteger();
      float[][] own =
          IntStream.range(0, scores.length)
              .parallel()
              .mapToObj(
                  level -> {
                    stage.report((double) done.getAndIncrement() / scores.length);
                    return stackLevel(gather.motion(), beams, level);
                  })
              .toArray(float[][]::new);
      double background = backgroundOf(own);
      if (background == 0) {
        warnings.add(
            gather.motion().name()
                + " is left out: it ends before most waves from the box arrive.");
        continue;
      }
      gathers.add(gather);
      backgrounds.add(background);
      for (int level = 0; level < scores.length; level++) {
        for (int node = 0; node < own[level].length; node++) {
          scores[level][node] +=
              ((float) (own[level][node] / background) - scores[level][node]) / gathers.size();
        }
      }
    }
    if (gathers.isEmpty()) {
      throw new IllegalArgumentException(
          "The records end before waves from the box arrive. Give the box in the gathers' coordinates, with z as elevation.");
    }
    if (gathers.size() < 3) {
      warnings.add(
          "With fewer than three gathers, a candidate may be a mirror image or lie anywhere on an arc. Solve its picks to see.");
    }
    List<Candidate> candidates = candidates(scores, progress.stage(0.85, 1));
    if (candidates.stream()
        .allMatch(candidate -> 2 * candidate.supportingGathers() < gathers.size())) {
      warnings.add("No candidate is supported by half of the gathers; all may be noise.");
    }
    for (int rank = 0; rank < candidates.size(); rank++) {
      if (4 * candidates.get(rank).supportingGathers() >= gathers.size()
          && grid.isAtEdge(candidates.get(rank).position())) {
        warnings.add(
            "Candidate "
                + (rank + 1)
                + " lies at the edge of the box, and its diffractor may lie outside. Scan a wider box.");
      }
    }
    return new Result(grid.volumeOf(scores, new Quantity("Scan score", "")), candidates, warnings);
  }

  private float[] stackLevel(GroundMotion motion, List<Beam> beams, int level) {
    double elevation = grid.up().valueAt(level);
    Point3[] nodes =
        IntStream.range(0, grid.nodesPerLevel())
            .mapToObj(node -> grid.pointOf(level, node))
            .toArray(Point3[]::new);
    PointStack[] stacks = new PointStack[nodes.length];
    double[] starts = new double[nodes.length];
    RayTable down = new RayTable(speeds, false, motion.source(), false, elevation, grid);
    for (int node = 0; node < nodes.length; node++) {
      double east = nodes[node].x() - motion.source().x();
      double north = nodes[node].y() - motion.source().y();
      double offset = Math.sqrt(east * east + north * north) + 1e-9;
      stacks[node] =
          new PointStack(
              east * down.sine(offset) / offset,
              north * down.sine(offset) / offset,
              down.rise(offset));
      starts[node] = down.time(offset) - motion.sampling().first();
    }
    for (Beam beam : beams) {
      addBeam(beam, nodes, starts, 1 / motion.sampling().step(), stacks);
    }
    float[] amplitudes = new float[nodes.length];
    IntStream.range(0, nodes.length)
        .forEach(node -> amplitudes[node] = (float) stacks[node].amplitude());
    return amplitudes;
  }

  private void addBeam(
      Beam beam, Point3[] nodes, double[] starts, double rate, PointStack[] stacks) {
    RayTable p = new RayTable(speeds, false, beam.centre(), true, nodes[0].z(), grid);
    RayTable s = new RayTable(speeds, true, beam.centre(), true, nodes[0].z(), grid);
    for (int node = 0; node < nodes.length; node++) {
      double east = beam.centre().x() - nodes[node].x();
      double north = beam.centre().y() - nodes[node].y();
      double offset = Math.sqrt(east * east + north * north) + 1e-9;
      east /= offset;
      north /= offset;
      double sine = p.sine(offset);
      double rise = p.rise(offset);
      stacks[node].addP(
          beam.slant(false, east * sine, north * sine, rise),
          (starts[node] + p.time(offset)) * rate,
          beam.levels(),
          east * sine,
          north * sine,
          rise);
      sine = s.sine(offset);
      rise = s.rise(offset);
      stacks[node].addS(
          beam.slant(true, east * sine, north * sine, rise),
          (starts[node] + s.time(offset)) * rate,
          beam.levels(),
          east * sine,
          north * sine,
          rise);
    }
  }

  /** The median of the places that the record reaches, or zero if that is under a tenth of them. */
  private static double backgroundOf(float[][] amplitudes) {
    double[] some =
        Arrays.stream(amplitudes)
            .flatMapToDouble(
                level ->
                    IntStream.iterate(0, node -> node < level.length, node -> node + 7)
                        .mapToDouble(node -> level[node]))
            .toArray();
    double[] reached = Arrays.stream(some).filter(value -> value > 0).sorted().toArray();
    return 10 * reached.length < some.length ? 0 : reached[reached.length / 2];
  }

  /**
   * Each accepted place's waves are erased, since its smears would otherwise outrank weaker finds.
   */
  private List<Candidate> candidates(float[][] scores, Progress progress) {
    List<Peak> peaks =
        IntStream.range(0, scores.length)
            .boxed()
            .flatMap(
                level ->
                    IntStream.range(0, grid.nodesPerLevel())
                        .filter(node -> grid.isPeak(scores, level, node))
                        .mapToObj(node -> new Peak(grid.pointOf(level, node), scores[level][node])))
            .sorted(Comparator.comparingDouble(peak -> -peak.score()))
            .limit(10L * PEAKS_TRIED)
            .toList();
    List<Candidate> found = new ArrayList<>();
    while (found.size() < MOST_CANDIDATES && !peaks.isEmpty()) {
      progress.report((double) found.size() / MOST_CANDIDATES);
      Peak best =
          peaks.stream().limit(4).toList().parallelStream()
              .map(this::climb)
              .max(Comparator.comparingDouble(Peak::score))
              .orElseThrow();
      found.add(
          new Candidate(
              best.position(),
              best.score(),
              (int) ratiosAt(best.position()).filter(ratio -> ratio > SUPPORT).count()));
      gathers.forEach(gather -> gather.erase(best.position()));
      peaks =
          peaks.parallelStream()
              .filter(peak -> peak.position().distanceTo(best.position()) > 3 * grid.east().step())
              .map(peak -> peakAt(peak.position()))
              .sorted(Comparator.comparingDouble(peak -> -peak.score()))
              .limit(Math.max(PEAKS_TRIED, peaks.size() * 3L / 4))
              .toList();
    }
    found.sort(Comparator.comparingDouble(candidate -> -candidate.score()));
    return found;
  }

  /** A pattern search. The diagonals follow a ridge that runs along no axis. */
  private Peak climb(Peak start) {
    Peak best = peakAt(start.position());
    for (double step = grid.east().step() / 2; step > grid.east().step() / 12; ) {
      Peak before = best;
      for (int way = 0; way < 27; way++) {
        int north = way / 3 % 3 - 1;
        int up = way / 9 - 1;
        Point3 tried =
            new Point3(
                before.position().x() + step * (way % 3 - 1),
                before.position().y() + step * north,
                before.position().z() + step * up);
        Peak there = box.including(tried).equals(box) ? peakAt(tried) : best;
        best = there.score() > best.score() ? there : best;
      }
      step = best.equals(before) ? step / 2 : step;
    }
    return best;
  }

  private Peak peakAt(Point3 point) {
    return new Peak(point, ratiosAt(point).average().orElseThrow());
  }

  private DoubleStream ratiosAt(Point3 point) {
    return IntStream.range(0, gathers.size())
        .mapToDouble(k -> gathers.get(k).amplitudeAt(point) / backgrounds.get(k));
  }
}
