package org.talik.devices.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.talik.model.data.Traces;
import org.talik.model.format.geometry.Peg;
import org.talik.model.space.Point3;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.ExplicitLayout.Firing;
import org.talik.model.survey.ExplicitLayout.Post;
import org.talik.model.survey.ExplicitLayout.Relation;
import org.talik.model.survey.Require;
import org.talik.model.table.Numbers;

/** Makes the layout of matched records. */
final class TiedLayout {
  private TiedLayout() {}

  /** The crew's numbers where each means one place, and otherwise a count in order of first use. */
  static Map<Point3, Integer> stationNumbers(List<RecordMatch> records, Findings findings) {
    List<Peg> pegs = records.stream().flatMap(RecordMatch::pegs).distinct().toList();
    Map<Point3, Integer> numbers = new LinkedHashMap<>();
    double room =
        Math.pow(
            10,
            Math.ceil(
                Math.log10(
                    pegs.stream().mapToDouble(peg -> peg.id().number() + 1).max().orElse(1))));
    boolean lines = pegs.stream().map(peg -> peg.id().line()).distinct().count() > 1;
    for (Peg peg : pegs) {
      double number =
          peg.id().number() + (lines ? room * Numbers.parse(peg.id().line(), false) : 0);
      if (number == (int) number) {
        numbers.put(peg.position(), (int) number);
      }
    }
    if (numbers.values().stream().distinct().count() == pegs.size()) {
      if (lines) {
        findings.note(
            Require.words("A station's number is its line times {} plus its point.", room));
      }
      return numbers;
    }
    findings.note(
        "Stations are numbered from 1 in order of first use, since their own numbers are not whole or do not each mean one place.");
    numbers.clear();
    pegs.forEach(peg -> numbers.putIfAbsent(peg.position(), numbers.size() + 1));
    return numbers;
  }

  static ExplicitLayout of(
      Traces traces, String layerId, List<RecordMatch> records, Map<Point3, Integer> stations) {
    boolean numbered =
        records.stream().map(record -> (int) record.number()).distinct().count() == records.size();
    List<Firing> shots = new ArrayList<>();
    List<Relation> relations = new ArrayList<>();
    List<Relation> open = List.of();
    for (RecordMatch record : records) {
      Point3 ground = record.ground();
      if (ground == null || (record.placed() == 0 && !record.voided())) {
        continue;
      }
      int number = numbered ? (int) record.number() : record.gather() + 1;
      shots.add(
          new Firing(
              number,
              record.point() == null ? number : (int) record.point().number(),
              ground.x(),
              ground.y(),
              ground.z(),
              record.depth() > 0 ? record.depth() : 0,
              record.charge() > 0 ? record.charge() : 0,
              null,
              record.voided(),
              "",
              record.gather() + 1));
      int[] sensors = Sensors.numbers(traces, record.gather());
      SortedMap<Integer, Integer> stationOf = new TreeMap<>();
      for (int k = 0; k < sensors.length; k++) {
        int sensor = sensors[k];
        record
            .receivers()
            .get(k)
            .ifPresent(peg -> stationOf.put(sensor, stations.get(peg.position())));
      }
      if (!open.isEmpty()
          && open.get(0).lastRecord() == number - 1
          && open.equals(runs(open.get(0).firstRecord(), number - 1, stationOf))) {
        open = runs(open.get(0).firstRecord(), number, stationOf);
      } else {
        relations.addAll(open);
        open = runs(number, number, stationOf);
      }
    }
    relations.addAll(open);
    return new ExplicitLayout(
        stations.entrySet().stream()
            .map(
                each ->
                    new Post(
                        each.getValue(),
                        each.getKey().x(),
                        each.getKey().y(),
                        each.getKey().z(),
                        0))
            .toList(),
        shots,
        relations,
        false,
        layerId);
  }

  private static List<Relation> runs(int from, int to, SortedMap<Integer, Integer> stationOf) {
    List<Relation> runs = new ArrayList<>();
    stationOf.forEach(
        (channel, station) -> {
          Relation last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
          if (last != null
              && channel == last.firstChannel() + last.count()
              && Math.abs(station - last.lastStation()) == 1
              && Math.abs(station - last.firstStation()) == last.count()) {
            runs.set(
                runs.size() - 1,
                new Relation(from, to, last.firstChannel(), last.firstStation(), station));
          } else {
            runs.add(new Relation(from, to, channel, station, station));
          }
        });
    return runs;
  }
}
