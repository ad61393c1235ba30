package org.talik.model.radar;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.talik.model.data.Study;

/**
 * The velocities measured on one layer of radar or stacked traces.
 *
 * @param surfaceVelocity in m/s, of the time that a target at depth zero takes; zero if not given
 */
@JsonTypeName("velocity-curves")
public record CurveStudy(
    String traceLayer,
    Setup setup,
    List<Curve> curves,
    List<Target> targets,
    double surfaceVelocity)
    implements Study {
  public CurveStudy {
    curves = List.copyOf(curves);
    targets = targets.stream().sorted(Comparator.comparingDouble(Target::depth)).toList();
  }

  public CurveStudy withSetup(Setup changed) {
    return new CurveStudy(traceLayer, changed, curves, targets, surfaceVelocity);
  }

  public CurveStudy withCurves(List<Curve> changed) {
    return new CurveStudy(traceLayer, setup, changed, targets, surfaceVelocity);
  }

  /** With a curve in place of another, or added if the index is one past the last. */
  public CurveStudy withCurve(int index, Curve curve) {
    List<Curve> changed = new ArrayList<>(curves);
    if (index < changed.size()) {
      changed.set(index, curve);
    } else {
      changed.add(curve);
    }
    return withCurves(changed);
  }

  public CurveStudy withTargets(List<Target> changed) {
    return new CurveStudy(traceLayer, setup, curves, changed, surfaceVelocity);
  }

  public CurveStudy withSurfaceVelocity(double changed) {
    return new CurveStudy(traceLayer, setup, curves, targets, changed);
  }

  @Override
  public String kind() {
    return "velocity-curves";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return curves.size()
        + (curves.size() == 1 ? " curve, " : " curves, ")
        + targets.size()
        + (targets.size() == 1 ? " target" : " targets");
  }
}
