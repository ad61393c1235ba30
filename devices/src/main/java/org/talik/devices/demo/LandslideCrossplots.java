package org.talik.devices.demo;

import java.util.List;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Scope;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Wells;
import org.talik.model.well.Well;

/** The crossplots that the site opens with. */
final class LandslideCrossplots {
  private LandslideCrossplots() {}

  static Project addTo(Project site) {
    Crossplot logs =
        Crossplot.of(Variable.log("RHOB"), Variable.log("GR"), Variable.classes("Defects"))
            .withLine(Crossplot.Line.NONE);
    List<String> unlogged =
        site.layers().stream()
            .flatMap(layer -> Wells.of(layer).stream())
            .filter(well -> well.curves().isEmpty())
            .map(Well::name)
            .toList();
    Crossplot sections =
        Crossplot.of(
            field(site, "Resistivity on the line", Quantity.RESISTIVITY).withLogarithmic(true),
            field(site, "Refraction velocity", Quantity.VELOCITY),
            Variable.ELEVATION);
    Project project =
        opened(site, "Gamma and density", logs.withScope(Scope.DEFAULT.withHiddenWells(unlogged)));
    return opened(project, "Velocity and resistivity", sections);
  }

  private static Variable field(Project site, String layerName, Quantity quantity) {
    return Variable.field(
        site.layers().stream()
            .filter(layer -> layer.name().equals(layerName))
            .findFirst()
            .orElseThrow()
            .id(),
        quantity.name());
  }

  private static Project opened(Project project, String name, Crossplot plot) {
    Layer layer =
        Layer.stored(name, plot)
            .withSynthetic(true)
            .withAssumptions(List.of("Synthetic: it plots the site's modelled data."));
    return project
        .adding(layer)
        .withLayout(project.layout().withTab(new ViewTab(Crossplot.TOOL, layer.id(), true)));
  }
}
