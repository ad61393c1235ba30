package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.app.export.Exporters;
import org.talik.devices.demo.DemoSites;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

class LandslidePageTest extends WindowTest {
  @Test
  void theDemosPageIsSmallAndTellsItsWholeStoryOffline() throws Exception {
    assumeTrue(Browser.isInstalled(), "chromium and chromedriver are not on the PATH");
    Project site =
        DemoSites.named("landslide").orElseThrow().build(folder.resolve("site"), Progress.NONE);
    Path html = folder.resolve("landslide.html");
    Exporters.byEnding(Showroom::offScreen, layer -> true)
        .get("html")
        .write(site, html, Progress.NONE);
    assertTrue(Files.size(html) < 20_000_000, Files.size(html) + " bytes");
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      browser.open(html);
      String legends = browser.text("legends");
      browser.click("#layers input");
      assertNotEquals(legends, browser.text("legends"));
      for (int step = 0; step < site.views().size(); step++) {
        if (step > 0) {
          browser.click("#next");
        }
        assertEquals(site.views().get(step).name(), browser.text("step-title"));
        assertEquals(site.views().get(step).caption(), browser.text("caption"));
      }
      assertEquals(List.of(), browser.errors());
      assertEquals(List.of(html.toUri().toString()), browser.requests());
    }
  }
}
