package org.talik.devices.demo;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.section.Composite;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;

/** The site's composite and stacked sections, with the layers that they bring onto one line. */
final class LandslideComposites {
  private static final double REACH = 50;
  private static final ColourScale VELOCITY = new ColourScale("viridis", 1500, 3000, false, false);

  private LandslideComposites() {}

  /** Takes the site with its terrain, its volume and its ERT sections in their styles. */
  static Project addTo(Project site, LandslideEarth earth) throws IOException {
    Layer resistivity =
        LandslideSite.stored(
                "Resistivity on the line",
                LandslideInversion.section(earth),
                "The spread of ERT 1 where it was published, on the seismic line.",
                "Inverted beforehand from Wenner readings with 2 % of noise, which the finite-element solver simulated over the model.")
            .withStyle(first(site, CellSection.class).style());
    Layer velocity =
        LandslideSite.stored(
            "Refraction velocity",
            new LandslideVelocity(earth).section(),
            "Sampled from the model and smoothed with depth; not inverted from first breaks.",
            LandslideSite.CONFIDENCE);
    velocity = velocity.withStyle(((CellStyle) velocity.style()).withScale(VELOCITY));
    String seismic = first(site, Volume.class).id();
    Composite.Line line = new Composite.Line(velocity.id(), null);
    Composite.Setup setup =
        new Composite.Setup(false, REACH, REACH, first(site, Surface.class).id(), "", 0, null);
    Layer blended =
        LandslideSite.stored(
            "Composite section",
            new Composite(
                line,
                List.of(coloured(velocity), coloured(resistivity), grey(seismic, 0.7)),
                List.of(),
                setup.withSwipedId(resistivity.id())));
    Layer stacked =
        LandslideSite.stored(
            "Stacked section",
            new Composite(
                line,
                List.of(coloured(resistivity), coloured(velocity), grey(seismic, 1)),
                boundaries(earth),
                setup.withStacked(true)),
            "The boundaries are where the model's scarps cross the line.");
    Project project = site;
    for (Layer layer : List.of(resistivity, velocity, blended, stacked)) {
      // In the scene each would cover the inline and the holes.
      project = project.adding(layer.withVisible(false));
    }
    return project.withLayout(project.layout().withTab(tab(blended)).withTab(tab(stacked)));
  }

  private static List<Composite.Boundary> boundaries(LandslideEarth earth) {
    double[] scarps = earth.figures().slide().blockBoundaries();
    return IntStream.range(0, scarps.length)
        .mapToObj(
            k ->
                new Composite.Boundary(
                    "Blocks " + (k + 1) + "/" + (k + 2), earth.ground().scarpOnLine(scarps[k])))
        .toList();
  }

  private static Composite.Member coloured(Layer layer) {
    return new Composite.Member(layer.id(), Composite.Look.COLOUR, 1, 1);
  }

  private static Composite.Member grey(String layerId, double opacity) {
    return new Composite.Member(layerId, Composite.Look.GREY, opacity, 1);
  }

  private static ViewTab tab(Layer layer) {
    return new ViewTab("composite-section", layer.id(), false);
  }

  private static Layer first(Project project, Class<? extends Dataset> kind) {
    return project.layers().stream()
        .filter(layer -> kind.isInstance(layer.data()))
        .findFirst()
        .orElseThrow();
  }
}
