package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.seismic.Imports.EMPTY;
import static org.talik.model.format.seismic.Imports.add;
import static org.talik.model.format.seismic.Imports.answers;
import static org.talik.model.format.seismic.Imports.assertMentions;
import static org.talik.model.format.seismic.Imports.assertNear;
import static org.talik.model.format.seismic.Imports.draft;
import static org.talik.model.format.seismic.Imports.layer;
import static org.talik.model.format.seismic.Imports.position;
import static org.talik.model.format.seismic.Imports.traces;
import static org.talik.model.format.seismic.Imports.volume;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class LayoutTest {
  @TempDir Path folder;

  @FunctionalInterface
  private interface Labeller {
    void label(SegyBuilder.Words header, int outer, int inner);
  }

  /** Each trace's one sample is 100 times its outer index plus its inner. */
  private static SegyBuilder nested(int outer, int inner, Labeller labeller) {
    SegyBuilder segy = new SegyBuilder(1);
    for (int n = 0; n < outer * inner; n++) {
      int i = n / inner;
      int j = n % inner;
      segy.trace(h -> labeller.label(h, i, j), (float) (100 * i + j));
    }
    return segy;
  }

  private Path written(SegyBuilder segy) throws IOException {
    return segy.write(folder.resolve("survey.sgy"));
  }

  private Arrangement arrangement(SegyBuilder segy) throws IOException {
    return draft(written(segy)).choices().layout().arrangement();
  }

  /** Bins of 25 m by 12.5 m, turned by a 3-4-5 angle. */
  private static Point2 bin(double i, double j) {
    return new Point2(500_000 - 15 * i + 10 * j, 6_000_000 + 20 * i + 7.5 * j);
  }

  private static SegyBuilder cube() {
    return nested(5, 6, (h, i, j) -> h.i4(189, 10 + i).i4(193, 20 + j).at(181, bin(i, j)));
  }

  @Test
  void aCrosslineSortedSteppedDecreasingCubeIsIndexedByNumber() throws IOException {
    Volume cube =
        volume(
            written(
                nested(
                    4,
                    3,
                    (h, j, i) -> h.i4(189, 50 - 5 * i).i4(193, 8 - 2 * j).at(181, bin(i, j)))));
    assertEquals(new LineRange(40, 5, 3), cube.grid().inlines());
    assertEquals(new LineRange(2, 2, 4), cube.grid().crosslines());
    assertEquals(302, cube.samples().trace(0, 0)[0]);
    assertEquals(1, cube.samples().slice(SliceDirection.HORIZONTAL, 0).at(1, 3));
    assertEquals(200, cube.samples().slice(SliceDirection.CROSSLINE, 1).at(2, 0));
    assertNear(bin(2, 3), cube.grid().lattice().toMap(0, 0), 1e-6);
    assertNear(bin(0, 1), cube.grid().lattice().toMap(2, 2), 1e-6);
  }

  @Test
  void blankAndWildHeadersDoNotMoveTheCube() throws IOException {
    SegyBuilder segy = cube().trace(h -> {}, 0);
    segy.trace(h -> h.i4(189, 15).i4(193, 20).at(181, new Point2(900_000, 1_000_000)), 7);
    Imported imported = add(written(segy));
    Volume cube = (Volume) layer(imported).data();
    assertNear(bin(5, 0), cube.grid().positionOf(15, 20), 1e-6);
    assertEquals(Float.NaN, cube.samples().trace(5, 1)[0]);
    assertMentions("far from their bins", imported.warnings());
    assertMentions("no line numbers", imported.warnings());
  }

  @Test
  void lineNumbersAreFoundAwayFromTheStandardBytes() throws IOException {
    SegyBuilder segy =
        nested(
            5,
            6,
            (h, i, j) ->
                h.i4(1, j + 1)
                    .i4(205, 10 + i)
                    .i4(17, 20 + j)
                    .at(73, bin(i, j))
                    .i4(189, 6 * i + j)
                    .i4(193, 77));
    Imported imported = add(written(segy));
    assertNear(bin(4, 5), ((Volume) layer(imported).data()).grid().positionOf(14, 25), 1e-6);
    assertMentions("bytes 205 and 17", imported.warnings());
  }

  @Test
  void theTextHeaderNamesTheBytes() throws IOException {
    SegyBuilder segy = nested(3, 4, (h, j, i) -> h.i2(225, 10 + i).i2(227, 20 + j));
    segy.text("Inline number : bytes 225-226", "Xline number : bytes 227-228");
    assertEquals(new LineRange(10, 1, 4), volume(written(segy)).grid().inlines());
  }

  @Test
  void givenBytesOverruleTheProposal() throws IOException {
    Draft draft =
        draft(written(cube()))
            .answering(answers(null, null, List.of(193, 189, 181, 185)), Progress.NONE);
    Volume cube = (Volume) layer(draft.addTo(EMPTY, Progress.NONE)).data();
    assertNear(bin(1, 5), cube.grid().positionOf(25, 11), 1e-6);
  }

  @Test
  void countersAlongALineAreNotACube() throws IOException {
    for (int perShot : new int[] {1, 2, 4, 10}) {
      SegyBuilder segy =
          nested(
              40 / perShot,
              perShot,
              (h, i, j) -> {
                int cdp = i * perShot + j;
                h.i4(9, i + 1).i4(17, i + 1).i4(21, cdp + 1).i4(189, i + 1).i4(193, cdp + 1);
                h.at(181, bin(5 * Math.sin(cdp / 6.0), cdp));
              });
      assertEquals(Arrangement.LINE, arrangement(segy));
      assertNear(bin(5 * Math.sin(39 / 6.0), 39), position(traces(written(segy)), 39), 0.01);
    }
  }

  @Test
  void aPathThroughASurveyIsALine() throws IOException {
    Labeller zigzag =
        (h, leg, n) -> {
          int i = leg % 2 == 0 ? n : 11 - n;
          int j = 4 * leg + n / 3;
          h.i4(189, 1 + i).i4(193, 1 + j).at(181, bin(i, j));
        };
    assertEquals(Arrangement.LINE, arrangement(nested(4, 12, zigzag)));
  }

  @Test
  void recordsAndChannelsAreNotACube() throws IOException {
    Labeller counters = (h, i, j) -> h.i4(9, i + 1).i4(13, j + 1);
    Labeller withCdps = (h, i, j) -> h.i4(9, i + 1).i4(13, j + 1).i4(21, 2 * i + j + 1);
    Labeller rolling =
        (h, i, j) -> h.i4(9, i + 1).i4(13, j + 1).at(73, bin(0, i)).at(81, bin(0, i + j + 1));
    Labeller swath =
        (h, i, j) ->
            h.i4(9, i + 1)
                .i4(13, j + 1)
                .i4(189, i + 1)
                .i4(193, j + 1)
                .at(73, bin(i, -1))
                .at(81, bin(i, j));
    for (Labeller shots : List.of(counters, withCdps, rolling, swath)) {
      assertEquals(Arrangement.SHOT_GATHERS, arrangement(nested(6, 8, shots)));
      // Some libraries put this in every file they write.
      SegyBuilder boilerplate =
          nested(6, 8, shots).text("INLINE BYTES 189-193", "CROSSLINE BYTES 193-197");
      boilerplate.binary().i2(3229, 4);
      assertNotEquals(Arrangement.CUBE, arrangement(boilerplate));
    }
    Traces gathers = traces(written(nested(6, 8, rolling)));
    assertEquals("Record 3", gathers.geometry().gatherNames().get(2));
    assertNear(bin(0, 4), position(gathers, 17), 1e-6);
  }

  @Test
  void cdpGathersLieAtTheirMidpoints() throws IOException {
    SegyBuilder segy =
        nested(
            3,
            5,
            (h, i, j) ->
                h.i4(9, 9 - j)
                    .i4(21, 70 + i)
                    .i4(37, 25L * j)
                    .at(73, bin(0, i - j))
                    .at(81, bin(0, i + j)));
    Traces gathers = traces(written(segy));
    assertEquals(List.of("CDP 70", "CDP 71", "CDP 72"), gathers.geometry().gatherNames());
    assertNear(bin(0, 2), position(gathers, 12), 1e-6);
  }

  @Test
  void aCubeWithoutCoordinatesIsPlacedByAskingOrFlagged() throws IOException {
    SeismicDraft draft = draft(written(nested(3, 5, (h, i, j) -> h.i4(189, 1 + i).i4(193, 1 + j))));
    Imported unplaced = draft.addTo(EMPTY, Progress.NONE);
    assertFalse(layer(unplaced).positioned());
    assertMentions("local origin", unplaced.warnings());

    Placement northward = new Placement(List.of(new Point2(1000, 2000)), 0, 10, 30);
    Layer placed =
        layer(
            draft
                .withChoices(draft.choices().withPlacement(northward))
                .addTo(EMPTY, Progress.NONE));
    assertTrue(placed.positioned());
    assertNear(new Point2(940, 2040), ((Volume) placed.data()).grid().positionOf(3, 5), 1e-9);
  }

  @Test
  void aLineWithoutCoordinatesRunsAlongTheGivenPath() throws IOException {
    ImportAnswers bent =
        answers(null, null, List.of(), new Point2(0, 0), new Point2(30, 0), new Point2(30, 10));
    Draft draft =
        draft(written(nested(1, 5, (h, i, j) -> h.i4(21, j + 1)))).answering(bent, Progress.NONE);
    Traces line = (Traces) layer(draft.addTo(EMPTY, Progress.NONE)).data();
    assertNear(new Point2(20, 0), position(line, 2), 1e-9);
    assertNear(new Point2(30, 10), position(line, 4), 1e-9);
  }

  @Test
  void missingAndRepeatedPositionsAreInterpolated() throws IOException {
    Traces line =
        traces(
            written(
                nested(
                    1,
                    7,
                    (h, i, j) -> h.at(73, j == 1 ? new Point2(0, 0) : bin(0, j == 4 ? 3 : j)))));
    assertNear(bin(0, 1), position(line, 1), 1e-6);
    assertNear(bin(0, 4), position(line, 4), 1e-6);
  }

  @Test
  void anglesInAnyUnitMeetOnTheCentralMeridian() throws IOException {
    // 15 E, 45 N is (500000, 4982950.40) in UTM 33N.
    for (int[] unit : new int[][] {{2, 54_000, 162_000}, {3, 15, 45}, {4, 145_960, 446_000}}) {
      SegyBuilder segy =
          nested(1, 1, (h, i, j) -> h.i2(89, unit[0]).at(73, new Point2(unit[1], unit[2])));
      assertNear(new Point2(500_000, 4_982_950.40), position(traces(written(segy)), 0), 0.01);
    }
  }

  @Test
  void feetBecomeMetresOnTheMapAndInDepth() throws IOException {
    SegyBuilder segy =
        nested(1, 2, (h, i, j) -> h.i2(71, 10).i4(73, 1000 + j).i4(77, 2000).i2(109, 100));
    segy.text("DOMAIN: DEPTH").binary().i2(3255, 2).i2(3217, 10_000);
    Traces line = traces(written(segy));
    assertNear(new Point2(3051.048, 6096), position(line, 1), 1e-6);
    assertEquals(30.48 + 3.048, line.axis().sampling().valueAt(1), 1e-9);
  }

  @Test
  void coordinateSystemsAreReadFromWords() {
    Map<String, List<Integer>> cases =
        Map.of(
            "Datum EPSG:4230, grid epsg 23031", List.of(4230, 23031),
            "NAV: WGS84\nGRID: ED50 / UTM zone 32N", List.of(23032),
            "WGS_1984_UTM_Zone_51S", List.of(32751),
            "GDA94 MGA Zone 50", List.of(28350),
            "WGS84 UTM 31", List.of(),
            "CMP UTM-X: 181, WGS84", List.of());
    cases.forEach(
        (text, codes) ->
            assertEquals(
                codes, new TextHints(text).systems().stream().map(Crs::epsg).toList(), text));
  }

  @Test
  void timeDataHangsLikeTheProjectsOtherTimeData() throws IOException {
    SeismicDraft draft = draft(written(cube()));
    Project project =
        draft
            .withChoices(draft.choices().withHanging(3000.0, 120.0))
            .addTo(EMPTY, Progress.NONE)
            .project();
    Hanging hanging = layer(draft.addTo(project, Progress.NONE)).hanging();
    assertEquals(120, hanging.datumElevation());
    assertEquals(1500, hanging.velocity().depthAt(1));
  }

  @Test
  void theSavedRecipeReadsTheSameCube() throws IOException {
    Path file = written(cube());
    Layer layer = layer(add(file));
    ObjectMapper json = new ObjectMapper();
    json.registerSubtypes(SeismicRecipe.class);
    Recipe recipe = json.readValue(json.writeValueAsString(layer.origin().recipe()), Recipe.class);
    Volume again = (Volume) recipe.read(file, Progress.NONE);
    assertEquals(((Volume) layer.data()).grid(), again.grid());
    assertEquals(405, again.samples().trace(4, 5)[0]);
  }
}
