package org.talik.devices.geometry;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointId;
import org.talik.model.space.Point3;

/**
 * What was found for one record.
 *
 * @param gather from 0
 * @param number its field record number, or else its place from 1
 * @param point null if nothing names its shot point
 * @param ground the surface at the shot; null if it was not found
 * @param depth of the source; NaN if not known, like the charge
 * @param receivers the station of each of its traces; empty where none was found
 */
public record RecordMatch(
    int gather,
    String name,
    double number,
    @Nullable PointId point,
    @Nullable Point3 ground,
    double depth,
    double charge,
    boolean voided,
    List<Optional<Peg>> receivers,
    List<String> remarks) {
  /** How a record fared. */
  public enum Status {
    MATCHED("Matched"),
    DOUBTFUL("Check"),
    UNMATCHED("Not matched"),
    VOID("Void");

    private final String label;

    Status(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public Status status() {
    return voided
        ? Status.VOID
        : placed() == 0 ? Status.UNMATCHED : remarks.isEmpty() ? Status.MATCHED : Status.DOUBTFUL;
  }

  /** How many of its traces have both a source and a receiver. */
  public int placed() {
    return ground == null || voided
        ? 0
        : (int) receivers.stream().filter(Optional::isPresent).count();
  }

  RecordMatch remarking(String remark) {
    return new RecordMatch(
        gather,
        name,
        number,
        point,
        ground,
        depth,
        charge,
        voided,
        receivers,
        Stream.concat(remarks.stream(), Stream.of(remark)).toList());
  }

  /** Each source's ground and each receiver somewhere else. */
  RecordMatch moved(UnaryOperator<Point3> source, UnaryOperator<Point3> receiver) {
    return new RecordMatch(
        gather,
        name,
        number,
        point,
        ground == null ? null : source.apply(ground),
        depth,
        charge,
        voided,
        receivers.stream()
            .map(
                each ->
                    each.map(peg -> new Peg(peg.id(), receiver.apply(peg.position()), peg.depth())))
            .toList(),
        remarks);
  }

  Stream<Peg> pegs() {
    return receivers.stream().flatMap(Optional::stream);
  }

  Stream<Point3> points() {
    return Stream.concat(Stream.ofNullable(ground), pegs().map(Peg::position));
  }
}
