package org.talik.model.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;

/**
 * Stations, shots and the relations between them, as in SPS files and observers' logs. Elevations
 * are given, so the survey's ground is not used.
 *
 * @param filled whether station numbers that are not listed lie evenly between those that are
 * @param records the id of the layer that holds the real records; empty if there is none
 */
public record ExplicitLayout(
    List<Post> stations,
    List<Firing> shots,
    List<Relation> relations,
    @Omissible boolean filled,
    @Omissible String records)
    implements SeismicLayout {
  private static final double SECONDS_A_SHOT = 180;

  public ExplicitLayout {
    stations = List.copyOf(stations);
    shots = List.copyOf(shots);
    relations = List.copyOf(relations);
    Require.that(
        !stations.isEmpty() && !shots.isEmpty(),
        "a survey needs at least one station and one shot");
    Map<Integer, Post> known = index(stations, filled);
    for (Relation relation : relations) {
      for (int k = 0; k < relation.count(); k++) {
        if (!known.containsKey(relation.station(k))) {
          throw new IllegalArgumentException(
              Require.words(
                  "record {} uses station {}, which is not among the stations",
                  relation.firstRecord(),
                  relation.station(k)));
        }
      }
    }
    Set<Integer> seen = new HashSet<>();
    for (Firing shot : shots) {
      Require.that(seen.add(shot.record()), "record {} is listed twice", shot.record());
      List<Relation> own = relationsOf(shot, relations);
      Require.that(
          shot.voided() || !own.isEmpty(),
          "no relation gives record {} its stations; add one or mark the shot as void",
          shot.record());
      for (int i = 1; i < own.size(); i++) {
        Require.that(
            own.get(i).firstChannel() >= own.get(i - 1).firstChannel() + own.get(i - 1).count(),
            "channel {} of record {} is given two stations",
            own.get(i).firstChannel(),
            shot.record());
      }
    }
  }

  /**
   * A receiver station.
   *
   * @param azimuth the way its H1 and its string point
   */
  public record Post(int station, double x, double y, double z, @Omissible double azimuth) {
    public Post {
      Require.finite("a station's position", x, y, z, azimuth);
    }

    public Point3 position() {
      return new Point3(x, y, z);
    }
  }

  /**
   * A shot.
   *
   * @param z the ground's elevation, with the source {@code depth} below it
   * @param charge kilograms; zero for the source's usual strength
   * @param time seconds since the survey began; evenly spaced if null
   * @param layer the id of the layer with its real record, if that is not the layout's
   * @param gather which gather of that layer, from 1; zero to find it by its record number
   */
  public record Firing(
      int record,
      int point,
      double x,
      double y,
      double z,
      @Omissible double depth,
      @Omissible double charge,
      @Omissible @Nullable Double time,
      @Omissible boolean voided,
      @Omissible String layer,
      @Omissible int gather) {
    public Firing {
      Require.finite("a shot's position and time", x, y, z, time == null ? 0 : time);
      Require.notNegative("the shot depth", depth);
      Require.notNegative("the charge", charge);
      Require.notNegative("the gather's number", gather);
    }

    public static Firing at(int record, int point, Point3 source) {
      return new Firing(
          record, point, source.x(), source.y(), source.z(), 0, 0, null, false, "", 0);
    }

    Point3 source() {
      return new Point3(x, y, z - depth);
    }
  }

  /**
   * For a run of records, consecutive channels on consecutive stations, which may count down. Where
   * sensors have three components, a channel here is a sensor's place in the spread.
   */
  public record Relation(
      int firstRecord, int lastRecord, int firstChannel, int firstStation, int lastStation) {
    public Relation {
      Require.that(
          lastRecord >= firstRecord,
          "a relation's last record, {}, comes before its first",
          lastRecord);
      Require.within("the first channel", firstChannel, 1, MOST_STATIONS);
      Require.within(
          "the number of stations in a relation",
          Math.abs((double) lastStation - firstStation) + 1,
          1,
          MOST_STATIONS);
    }

    public int count() {
      return Math.abs(lastStation - firstStation) + 1;
    }

    int station(int index) {
      return firstStation + (lastStation < firstStation ? -index : index);
    }
  }

  @Override
  public List<SurveyStep.Shot> steps(Relief ground) {
    Map<Integer, Post> known = index(stations, filled);
    List<SurveyStep.Shot> steps = new ArrayList<>();
    List<Receiver> spread = List.of();
    int move = -1;
    for (Firing shot : shots) {
      List<Receiver> live = new ArrayList<>();
      for (Relation relation : relationsOf(shot, relations)) {
        for (int k = 0; k < relation.count(); k++) {
          Post post = Objects.requireNonNull(known.get(relation.station(k)));
          live.add(
              new Receiver(
                  relation.firstChannel() + k,
                  post.station(),
                  post.position(),
                  post.azimuth(),
                  null));
        }
      }
      if (move < 0 || !(live.isEmpty() || live.equals(spread))) {
        spread = List.copyOf(live);
        move++;
      }
      steps.add(
          new SurveyStep.Shot(
              shot.time() == null ? steps.size() * SECONDS_A_SHOT : shot.time(),
              shot.record(),
              shot.point(),
              shot.source(),
              0,
              shot.charge(),
              move,
              spread,
              shot.voided()));
    }
    return steps;
  }

  @Override
  public List<Point3> receiverPoints(Relief ground) {
    return index(stations, filled).values().stream().map(Post::position).toList();
  }

  @Override
  public List<Point3> shotPoints(Relief ground) {
    return shots.stream().filter(shot -> !shot.voided()).map(Firing::source).distinct().toList();
  }

  @Override
  public String summary() {
    long voided = shots.stream().filter(Firing::voided).count();
    return Require.words(
            "{} shots into {} stations", shots.size() - voided, index(stations, filled).size())
        + (voided == 0 ? "" : ", " + voided + " void");
  }

  private static List<Relation> relationsOf(Firing shot, List<Relation> relations) {
    return relations.stream()
        .filter(
            relation ->
                relation.firstRecord() <= shot.record() && shot.record() <= relation.lastRecord())
        .sorted(Comparator.comparingInt(Relation::firstChannel))
        .toList();
  }

  private static Map<Integer, Post> index(List<Post> stations, boolean filled) {
    TreeMap<Integer, Post> known = new TreeMap<>();
    stations.forEach(
        post ->
            Require.that(
                known.put(post.station(), post) == null,
                "station {} is listed twice",
                post.station()));
    if (filled) {
      Require.within(
          "the number of stations once filled",
          (double) known.lastKey() - known.firstKey() + 1,
          1,
          MOST_STATIONS);
      List<Post> listed = List.copyOf(known.values());
      for (int i = 1; i < listed.size(); i++) {
        Post from = listed.get(i - 1);
        Post to = listed.get(i);
        for (int station = from.station() + 1; station < to.station(); station++) {
          double part = (double) (station - from.station()) / (to.station() - from.station());
          Vector3D at =
              new Vector3D(1 - part, from.position().vector(), part, to.position().vector());
          known.put(station, new Post(station, at.getX(), at.getY(), at.getZ(), from.azimuth()));
        }
      }
    }
    return known;
  }
}
