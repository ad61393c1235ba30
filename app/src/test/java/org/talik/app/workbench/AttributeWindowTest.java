package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.store.ProjectFolder;
import org.talik.model.style.Blend;
import org.talik.model.style.VolumeStyle;
import org.talik.model.task.Progress;

class AttributeWindowTest extends WindowTest {
  private Volume shown(int layer) {
    return (Volume) project().layers().get(layer).data();
  }

  private VolumeStyle style(int layer) {
    return (VolumeStyle) project().layers().get(layer).style();
  }

  private void awaitPreviewOf(String quantity) {
    await(
        () ->
            ((Volume) workspace().project().layers().get(0).data())
                .quantity()
                .name()
                .equals(quantity));
    settle();
  }

  @Test
  void previewsComputesBlendsSavesAndReopens() throws IOException {
    menu("Attributes", "attribute-envelope");
    assertTrue(messages().get(0).contains("Import one first"));
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    Layer cube = layer("volume");

    // The preview follows the parameters, outlives an edit, and is gone on cancelling.
    menu("Attributes", "attribute-spectral-decomposition");
    awaitPreviewOf("Amplitude at 30 Hz");
    enter("#parameter-frequency", "16");
    awaitPreviewOf("Amplitude at 16 Hz");
    assertEquals(1, shown(0).samples().trace(3, 4)[50], 0.02);
    interact(() -> workspace().edit("Rename", project -> project.withName("Site")));
    assertEquals("magma", style(0).scale().map());
    assertSame(cube.data(), onFx(() -> workspace().snapshot().layers().get(0).data()));
    enter("#parameter-frequency", "200");
    assertTrue(lookup("#attribute-compute").query().isDisabled());
    awaitPreviewOf("Amplitude");
    clickOn("#attribute-preview");
    enter("#parameter-frequency", "20");
    settle();
    clickOn("#attribute-preview");
    awaitPreviewOf("Amplitude at 20 Hz");
    clickOn("#attribute-cancel");
    settle();
    assertEquals(cube, layer("volume"));

    menu("Attributes", "attribute-coherence");
    clickOn("#attribute-showing").clickOn("Blend over the source").clickOn("#attribute-compute");
    settle();
    Layer coherence = project().layers().get(1);
    assertSame(cube.data(), shown(0));
    assertFalse(coherence.visible());
    assertEquals(new Blend(coherence.id(), 0.8, true), style(0).blend());
    clickOn("#blend-mode").clickOn("Mix");
    assertEquals(new Blend(coherence.id(), 0.8, false), style(0).blend());

    choose(Files.writeString(folder.resolve("flow.yaml"), "- envelope\n- rms\n"));
    menu("Attributes", "run-flow");
    clickOn("#attribute-compute");
    settle();
    assertEquals(
        List.of(false, false, true), project().layers().stream().map(Layer::visible).toList());

    choose(folder.resolve("site"));
    menu("File", "save");
    ProjectFolder.Opened opened = new ProjectFolder(folder.resolve("site")).open(Progress.NONE);
    assertEquals(List.of(), opened.warnings());
    interact(() -> workspace().open(opened.project()));
    settle();
    Layer strength = project().layers().get(2);
    assertEquals(new Blend(coherence.id(), 0.8, false), style(0).blend());
    assertEquals(shown(0).grid(), shown(1).grid());
    assertEquals(1, shown(1).samples().trace(20, 0)[50], 0.01);
    assertEquals(1, shown(2).samples().trace(7, 9)[50], 0.03);
    assertTrue(strength.synthetic());
    assertTrue(strength.origin().files().get(0).startsWith(folder.resolve("site").toRealPath()));
    assertEquals("Computed from 'cube': envelope; rms window=40.", strength.assumptions().get(0));
  }
}
