package org.talik.model.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

class SurveyFileTest {
  private static final String VSP =
      """
      type: survey
      name: For\u00eat
      crs: EPSG:26917
      layout:
        kind: vsp
        hole: {name: A, collar: {x: 500000, y: 5000000}, depth: 100}
        top: 50
        bottom: 95
        spacing: 5
        levels_per_move: 4
        shots:
          - {name: S, x: 500030, y: 5000000, depth: 2}
      equipment: {source: Hammer}
      ground: {level: 200}
      """;

  @TempDir Path folder;

  private Path file(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("survey.txt"), text, charset);
  }

  @Test
  void aSurveyImportsInAnyEncodingAndItsChainClimbsFromTheBottom() throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
      Project project =
          Formats.propose(file(VSP.replace("\n", "\r\n"), charset), Progress.NONE)
              .addTo(Project.empty("P"), Progress.NONE)
              .project();
      assertEquals(26917, project.crs().epsg());
      Survey survey = (Survey) project.layers().get(0).data();
      assertEquals("For\u00eat", survey.name());
      assertEquals(
          List.of(
              List.of(120.0, 115.0, 110.0, 105.0),
              List.of(140.0, 135.0, 130.0, 125.0),
              List.of(150.0, 145.0)),
          survey.shots().stream()
              .map(shot -> shot.spread().stream().map(receiver -> receiver.position().z()).toList())
              .toList());
      assertEquals(198, survey.shots().get(0).source().z());
    }
  }

  @Test
  void aFaultIsNamedWithItsPlace() throws IOException {
    String[][] faults = {
      {
        "bottom: 95",
        "bottom: 120",
        "the deepest receiver, at 120 m, is below the bottom of A at 100 m"
      },
      {"  spacing: 5\n", "", "layout > spacing: a value must be given"},
      {"spacing: 5", "spacing: 5,5", "line 9: layout > spacing: expected a number"},
      {"spacing: 5", "spacing: 5\n  spacing: 6", "Duplicate"},
      {"bottom: 95", "bottom: .nan", "line 8"},
      {
        "depth: 2}",
        "dept: 2}",
        "shots > item 1 > dept: there is no such key; use azimuth, charge, depth"
      },
      {"kind: vsp", "kind: spiral", "'spiral' is not known"},
      {"per_move: 4", "per_move: 4.5", "expected a whole number"},
      {"spacing: 5", "spacing: 1e-9", "the number of levels must be"},
      {"top: 50", "top: [50]", "layout > top: expected a number"},
      {"top: 50", "top: 050", "line 7: write 050 without its leading zeros"},
      {"name: S", "name: *other", "aliases are not read"},
      {"  top: 50", "\ttop: 50", "not valid YAML"}
    };
    for (String[] fault : faults) {
      Path file = file(VSP.replace(fault[0], fault[1]), StandardCharsets.UTF_8);
      String message =
          assertThrows(BadFileException.class, () -> SurveyFile.read(file)).getMessage();
      assertTrue(
          message.contains("survey.txt") && message.contains(fault[2]) && !message.contains("org."),
          message);
    }
  }

  @Test
  void awkwardNamesStayText() throws IOException {
    Survey survey = SurveyFile.read(file(VSP, StandardCharsets.UTF_8));
    for (String name : List.of("No", "007", "a: b, [c] # d", " two\nlines ", "null", "")) {
      SurveyFile.write(folder.resolve("out.yaml"), survey.withName(name));
      assertEquals(survey.withName(name), SurveyFile.read(folder.resolve("out.yaml")));
    }
  }

  @Test
  void aSpreadRollsWithItsShotsAndStopsAtTheEnds() {
    LineLayout line =
        new LineLayout(
            Baseline.EASTWARD,
            new Series(0, 10, 12),
            new Series(-5, 20, 7),
            0,
            0,
            new LineLayout.Roll(4, 2, 1));
    assertEquals(
        List.of(1, 1, 3, 5, 7, 9, 9),
        line.steps(Relief.flat(0)).stream().map(shot -> shot.spread().get(0).station()).toList());
  }

  @Test
  void anExplicitLayoutChecksItsRelationsAndKeepsVoidShots() {
    List<ExplicitLayout.Post> posts =
        List.of(new ExplicitLayout.Post(1, 0, 0, 0, 0), new ExplicitLayout.Post(5, 8, 0, 4, 0));
    List<ExplicitLayout.Firing> shots =
        List.of(
            ExplicitLayout.Firing.at(1, 1, new Point3(0, 1, 0)),
            new ExplicitLayout.Firing(2, 2, 4, 1, 0, 0, 0, null, true, "", 0));
    ExplicitLayout.Relation all = new ExplicitLayout.Relation(1, 1, 1, 5, 1);
    ExplicitLayout layout = new ExplicitLayout(posts, shots, List.of(all), true, "");
    assertEquals("1 shots into 5 stations, 1 void", layout.summary());
    assertEquals(
        new Point3(6, 0, 3), layout.steps(Relief.flat(0)).get(0).spread().get(1).position());
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> new ExplicitLayout(posts, shots, List.of(all), false, ""))
            .getMessage()
            .contains("uses station 4"));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class,
                () -> new ExplicitLayout(posts, shots, List.of(all, all), true, ""))
            .getMessage()
            .contains("two stations"));
  }
}
