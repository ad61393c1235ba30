package org.talik.model.tomography;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.talik.model.data.Study;
import org.talik.model.section.Guides;

/**
 * Which travel times are inverted for a velocity section, and how.
 *
 * @param timesId the layer of the travel times
 * @param error of every pick in s; 0 for automatic
 */
@JsonTypeName("tomography")
public record TomographyPlan(
    String timesId,
    Method method,
    double error,
    Cells cells,
    Smoothing smoothing,
    Ensemble ensemble,
    Layering layering,
    Guides guides)
    implements Study {

  /** How the section is found. */
  public enum Method {
    TOMOGRAPHY,
    ANNEALING,
    LAYERS
  }

  /** The width of a cell and the depth of the section in m; 0 for automatic. */
  public record Cells(double width, double depth) {}

  /**
   * What tomography prefers among the sections that fit.
   *
   * @param damping 0 for automatic
   */
  public record Smoothing(boolean blocky, double verticalRatio, double damping, int iterations) {}

  /** The runs of simulated annealing. */
  public record Ensemble(int runs, int steps, int seed) {}

  /**
   * The layers of a layered inversion.
   *
   * @param reflectionsId a second layer of travel times that are all reflections; empty for none
   * @param reflector the layer, from 1, whose base gave them
   */
  public record Layering(int layers, String reflectionsId, int reflector) {}

  /** With the usual settings. */
  public static TomographyPlan of(String timesId) {
    return new TomographyPlan(
        timesId,
        Method.TOMOGRAPHY,
        0,
        new Cells(0, 0),
        new Smoothing(false, 0.5, 0, 20),
        new Ensemble(8, 3000, 1),
        new Layering(3, "", 1),
        Guides.NONE);
  }

  public TomographyPlan withMethod(Method changed) {
    return new TomographyPlan(
        timesId, changed, error, cells, smoothing, ensemble, layering, guides);
  }

  public TomographyPlan withError(double changed) {
    return new TomographyPlan(
        timesId, method, changed, cells, smoothing, ensemble, layering, guides);
  }

  public TomographyPlan withCells(Cells changed) {
    return new TomographyPlan(
        timesId, method, error, changed, smoothing, ensemble, layering, guides);
  }

  public TomographyPlan withSmoothing(Smoothing changed) {
    return new TomographyPlan(timesId, method, error, cells, changed, ensemble, layering, guides);
  }

  public TomographyPlan withEnsemble(Ensemble changed) {
    return new TomographyPlan(timesId, method, error, cells, smoothing, changed, layering, guides);
  }

  public TomographyPlan withLayering(Layering changed) {
    return new TomographyPlan(timesId, method, error, cells, smoothing, ensemble, changed, guides);
  }

  public TomographyPlan withGuides(Guides changed) {
    return new TomographyPlan(
        timesId, method, error, cells, smoothing, ensemble, layering, changed);
  }

  @Override
  public String kind() {
    return "tomography";
  }

  @Override
  public String summary() {
    return switch (method) {
      case TOMOGRAPHY -> "Settings of eikonal tomography";
      case ANNEALING -> "Settings of simulated annealing";
      case LAYERS -> "Settings of a layered inversion";
    };
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }
}
