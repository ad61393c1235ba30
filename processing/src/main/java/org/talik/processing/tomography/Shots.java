package org.talik.processing.tomography;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.eikonal.Ray;
import org.talik.processing.eikonal.TimeField;

/** Arrivals by their source, so that each time field is solved once. */
final class Shots {
  private final List<Arrival> arrivals;
  private final List<List<Integer>> groups;

  /** Takes the ray of an arrival, by its index. It is called on several threads at once. */
  interface RayTaker {
    void take(int arrival, Ray ray);
  }

  /** Of the first arrivals in a list. */
  Shots(List<Arrival> arrivals) {
    this.arrivals = arrivals;
    groups =
        List.copyOf(
            IntStream.range(0, arrivals.size())
                .filter(i -> arrivals.get(i).reflector() == 0)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        i -> arrivals.get(i).source(), LinkedHashMap::new, Collectors.toList()))
                .values());
  }

  /**
   * Gives each ray to a taker, and returns the eikonal times, which unlike a ray's are continuous
   * in the model.
   */
  double[] trace(Mesh mesh, double[] slowness, RayTaker taker, Progress progress) {
    double[] times = new double[arrivals.size()];
    AtomicInteger done = new AtomicInteger();
    groups.parallelStream()
        .forEach(
            group -> {
              progress.report(done.getAndIncrement() / (double) groups.size());
              TimeField field = field(mesh, slowness, group);
              for (int i : group) {
                Point2 receiver = arrivals.get(i).receiver();
                times[i] = field.timeAt(receiver.x(), receiver.y());
                taker.take(i, field.rayFrom(receiver.x(), receiver.y()));
              }
            });
    return times;
  }

  /** The mean squared error-weighted residual, without rays and on the calling thread. */
  double chi2(Mesh mesh, double[] slowness) {
    double sum = 0;
    for (List<Integer> group : groups) {
      TimeField field = field(mesh, slowness, group);
      for (int i : group) {
        Arrival pick = arrivals.get(i);
        double miss =
            (pick.time() - field.timeAt(pick.receiver().x(), pick.receiver().y())) / pick.error();
        sum += miss * miss;
      }
    }
    return sum / arrivals.size();
  }

  private TimeField field(Mesh mesh, double[] slowness, List<Integer> group) {
    Point2 source = arrivals.get(group.get(0)).source();
    return new TimeField(mesh, slowness, source.x(), source.y());
  }

  int count() {
    return groups.size();
  }

  /** The arrivals of at most so many sources, spread evenly along the line. */
  List<Arrival> thinned(int most) {
    List<List<Integer>> ordered =
        groups.stream()
            .sorted(Comparator.comparingDouble(group -> arrivals.get(group.get(0)).source().x()))
            .toList();
    int kept = Math.min(most, ordered.size());
    return IntStream.range(0, kept)
        .mapToObj(k -> ordered.get(k * (ordered.size() - 1) / Math.max(1, kept - 1)))
        .flatMap(List::stream)
        .map(arrivals::get)
        .toList();
  }
}
