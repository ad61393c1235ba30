package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.section.Sections.assertAt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class FieldSectionsTest {
  private static final String CAMPUS = "sites/fu-geocampus/";

  @Test
  void everyModelIsSummarisedAsIndependentReadersFoundIt() throws IOException {
    int checked = 0;
    for (Map.Entry<String, JsonNode> entry :
        new ObjectMapper()
            .readTree(SharedData.file("expected-surface.json").toFile())
            .properties()) {
      JsonNode expected = entry.getValue();
      if (expected.path("kind").asText().equals("ert-model")) {
        CellSummary found = Sections.summary(SharedData.file(entry.getKey()));
        // The authors of these models scaled their resistances by 100, which no file records.
        double scale = entry.getKey().endsWith(".mag") ? 100 : 1;
        assertEquals(expected.get("cells").asInt(), found.cells(), entry.getKey());
        assertEquals(
            scale, found.min() / expected.get("min").asDouble(), 1e-5 * scale, entry.getKey());
        assertEquals(
            scale, found.max() / expected.get("max").asDouble(), 1e-5 * scale, entry.getKey());
        checked++;
      }
    }
    assertTrue(checked >= 7);
  }

  @Test
  void theCampusSectionRunsWestUnderItsTerrain() throws IOException {
    Path terrain = SharedData.file(CAMPUS + "FUGeocampus_topo.tif");
    Path model = SharedData.file(CAMPUS + "2Dc_GP2021_ERT02_Schlumberger.xz");
    Path electrodes = SharedData.file(CAMPUS + "GP2021_ERT02_Schlumberger.profile");
    for (Imported result :
        List.of(Sections.imported(electrodes, model, terrain), Sections.imported(model, terrain))) {
      assertEquals(List.of(), result.warnings());
      assertEquals(2, result.project().layers().size());
      assertEquals(32633, result.project().crs().epsg());
      Surface ground = (Surface) result.project().layers().get(0).data();
      CellSection section = Sections.section(result);
      assertAt(388_452.35, 5_809_762.26, section.path().pointAt(4.5), 0.02);
      assertAt(388_390.91, 5_809_776.19, section.path().pointAt(67.5), 0.02);
      TopProfile top = TopProfile.of(section);
      for (double distance = top.start(); distance <= top.end(); distance += 0.5) {
        Point2 point = section.path().pointAt(distance);
        assertEquals(ground.elevationAt(point.x(), point.y()), top.at(distance), 0.2);
      }
      assertEquals(897.43, Sections.valueAt(section, 34.5, 43.91 - 2.25));
    }
  }

  @Test
  void metzabokModelsEndAtTheirSurveyedElectrodes() throws IOException {
    Path model = SharedData.file("sites/metzabok/ert-models/MET193_rho03.mag");
    Path positions = SharedData.file("sites/metzabok/ert/TDIP_GPS.txt");
    SectionDraft draft =
        ((SectionDraft) Formats.propose(model, Progress.NONE)).showing("Resistivity", 0.01);
    Imported result =
        Sections.imported(
            draft.addTo(Project.empty("p"), Progress.NONE).project(),
            ImportAnswers.NONE,
            positions);
    CellSection section = Sections.section(result);
    assertEquals(32615, result.project().crs().epsg());
    assertAt(645_152, 1_894_580, section.path().pointAt(0), 1);
    assertAt(645_139, 1_894_344, section.path().pointAt(235), 1);
    assertEquals(
        65.704844, Arrays.stream(section.properties().get(0).values()).max().orElseThrow(), 1e-4);
  }

  @Test
  void aPublishedTomogramShowsItsVelocity() throws IOException {
    CellProperty shown =
        Sections.read(SharedData.file("sites/metzabok/refraction/MET19-3b_velocity.vtk"))
            .properties()
            .get(0);
    assertEquals(Quantity.VELOCITY, shown.quantity());
    assertEquals(2673, Arrays.stream(shown.values()).max().orElseThrow(), 1);
  }
}
