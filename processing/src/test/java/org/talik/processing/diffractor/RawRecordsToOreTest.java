package org.talik.processing.diffractor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.RawRecords;

class RawRecordsToOreTest {
  private static final ThreeComponentSurvey SURVEY = new ThreeComponentSurvey(11);
  private static final WaveSpeeds ROCK = ThreeComponentSurvey.ROCK;

  @Test
  void toolsAreOrientedInAStraightAndALeaningHoleDespiteOneMiswiredShot() {
    List<Gather> gathers = new ArrayList<>(SURVEY.gathers);
    Gather first = gathers.get(0);
    gathers.set(
        0,
        first.withHeaders(
            first
                .headers()
                .with(TraceField.COMPONENT, trace -> new int[] {12, 13, 14}[trace % 3])));
    List<LevelOrientation> levels = RawRecords.orient(Traces.of(gathers), Progress.NONE);
    assertEquals(2 * ThreeComponentSurvey.LEVELS, levels.size());
    double[] errors =
        levels.stream()
            .mapToDouble(
                level ->
                    Math.abs(
                        Math.IEEEremainder(
                            level.azimuth()
                                - SURVEY.turns.getOrDefault(level.place().position(), Double.NaN),
                            360)))
            .sorted()
            .toArray();
    assertTrue(
        errors[errors.length / 2] < 1 && errors[errors.length - 1] < 5, Arrays.toString(errors));
    assertTrue(levels.stream().allMatch(LevelOrientation::senseKnown));
  }

  @Test
  void theScanRanksBothBodiesFirstAndTheirPicksLocateThem() {
    List<GroundMotion> gathers =
        GroundMotions.of(List.of(Traces.of(SURVEY.gathers)), ROCK, Progress.NONE).gathers();
    assertEquals(
        SURVEY.gathers.stream().map(Gather::name).toList(),
        gathers.stream().map(GroundMotion::name).toList());
    DiffractorScan.Result result =
        DiffractorScan.scan(
            gathers, ROCK, new Extent(0, -400, -800, 600, 300, -520), Progress.NONE);
    assertTrue(result.candidates().get(2).supportingGathers() < 3);
    for (Point3 ore : ThreeComponentSurvey.ORE) {
      Candidate found =
          result.candidates().stream()
              .limit(2)
              .min(Comparator.comparingDouble(one -> one.position().distanceTo(ore)))
              .orElseThrow();
      assertEquals(0, found.position().distanceTo(ore), 12);
      List<EventPick> picks =
          gathers.stream()
              .flatMap(
                  gather ->
                      Stream.of(WaveMode.PP, WaveMode.PS)
                          .flatMap(
                              mode ->
                                  new EventPicker(gather, ROCK)
                                      .following(found.position(), mode).stream()))
              .toList();
      Location located = Locator.locate(picks, Locator.Settings.of(ROCK));
      assertEquals(0, located.position().distanceTo(ore), 10);
      assertFalse(located.ambiguous());
      Point2 bin = result.scores().grid().lattice().toIndices(ore.x(), ore.y());
      float[] column =
          result.scores().samples().trace((int) Math.round(bin.x()), (int) Math.round(bin.y()));
      assertTrue(
          column[result.scores().axis().sampling().nearestIndex(-520 - ore.z())]
              > 0.6 * found.score());
    }
  }

  @Test
  void aMissingComponentOrGeometrySaysWhatIsNeeded() {
    Gather whole = SURVEY.gathers.get(0);
    Traces two =
        Traces.of(
            List.of(
                whole.select(
                    IntStream.range(0, whole.count()).filter(trace -> trace % 3 != 2).toArray())));
    assertSays("marked as H2", () -> RawRecords.orient(two, Progress.NONE));
    assertSays(
        "three-component",
        () ->
            DiffractorScan.scan(
                GroundMotions.of(List.of(two), ROCK, Progress.NONE).gathers(),
                ROCK,
                new Extent(0, 0, -9, 9, 9, 0),
                Progress.NONE));
    Traces unplaced =
        Traces.of(
            List.of(
                whole.withHeaders(whole.headers().with(TraceField.SOURCE_X, trace -> Double.NaN))));
    assertSays("Assign the geometry", () -> RawRecords.orient(unplaced, Progress.NONE));
    assertSays(
        "Assign the geometry", () -> GroundMotions.of(List.of(unplaced), ROCK, Progress.NONE));
  }

  private static void assertSays(String words, org.junit.jupiter.api.function.Executable work) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, work).getMessage());
    assertTrue(message.contains(words), message);
  }
}
