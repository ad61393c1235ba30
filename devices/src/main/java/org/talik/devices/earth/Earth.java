package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.EarthModel.Bed;
import org.talik.model.survey.Material;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Survey;

/** An earth model under its ground, ready to be sampled. Layers count from 0 at the top. */
public final class Earth {
  /** A layer thinner than this many metres is not there. */
  private static final double ABSENT = 1e-3;

  private static final double LIGHT = 299_792_458;

  private final EarthModel model;
  private final DoubleBinaryOperator ground;
  private final List<DoubleBinaryOperator> limits = new ArrayList<>();
  private final List<DoubleBinaryOperator> factors = new ArrayList<>();

  public Earth(Relief ground, EarthModel model) {
    this.model = model;
    this.ground = ground.function();
    for (Bed bed : model.layers()) {
      Relief limit = bed.base() == null ? bed.thickness() : bed.base();
      limits.add(Objects.requireNonNullElse(limit, Relief.flat(0)).function());
      factors.add(Objects.requireNonNullElse(bed.velocityFactor(), Relief.flat(1)).function());
    }
  }

  /** The earth of a survey; an {@link IllegalArgumentException} if it has none. */
  public static Earth of(Survey survey) {
    if (survey.earth() == null) {
      throw new IllegalArgumentException(
          "the survey has no earth model to record over; give it one");
    }
    return new Earth(survey.ground(), survey.earth());
  }

  public EarthModel model() {
    return model;
  }

  public double ground(double x, double y) {
    return ground.applyAsDouble(x, y);
  }

  /** The elevation of a layer's base, which for the last is minus infinity. */
  public double base(int layer, double x, double y) {
    double z = ground(x, y);
    for (int i = 0; i <= layer; i++) {
      z = under(i, z, x, y);
    }
    return z;
  }

  private double under(int layer, double top, double x, double y) {
    if (layer == limits.size() - 1) {
      return Double.NEGATIVE_INFINITY;
    }
    double limit = limits.get(layer).applyAsDouble(x, y);
    return Math.min(top, model.layers().get(layer).base() == null ? top - limit : limit);
  }

  /** The layers that are present under a place, from the top down. */
  public List<Slab> column(double x, double y) {
    List<Slab> column = new ArrayList<>();
    double top = ground(x, y);
    for (int layer = 0; layer < limits.size(); layer++) {
      double base = under(layer, top, x, y);
      if (top - base > ABSENT) {
        column.add(new Slab(layer, top, base));
      }
      top = base;
    }
    return column;
  }

  /** A layer between two elevations. */
  public record Slab(int layer, double top, double base) {}

  /** Above the ground, this is the layer that crops out. */
  public int layerAt(Point3 point) {
    return column(point.x(), point.y()).stream()
        .filter(slab -> slab.base() <= point.z())
        .findFirst()
        .orElseThrow()
        .layer();
  }

  /** The material at a point, which may be a scatterer's. */
  public Material materialAt(Point3 point) {
    for (EarthModel.Scatterer body : model.scatterers()) {
      if (nearest(body, point.vector(), point.vector()).distance(point.vector()) <= body.radius()) {
        return body.material();
      }
    }
    return material(layerAt(point), point.x(), point.y());
  }

  /** A layer's material with its velocities as they are at a place. */
  public Material material(int layer, double x, double y) {
    Material own = model.layers().get(layer).material();
    double factor = factors.get(layer).applyAsDouble(x, y);
    return factor == 1
        ? own
        : new Material(
            own.vp() * factor,
            own.vs() * factor,
            own.density(),
            own.q(),
            own.resistivity(),
            own.permittivity());
  }

  /** The mean slowness of a layer between two points, in s/m. */
  double slowness(int layer, Mode mode, Vector3D from, Vector3D to) {
    Bed bed = model.layers().get(layer);
    if (mode == Mode.RADIO) {
      return Math.sqrt(bed.material().permittivity()) / LIGHT;
    }
    int samples = bed.velocityFactor() == null ? 1 : 4;
    double sum = 0;
    for (int i = 0; i < samples; i++) {
      double part = (i + 0.5) / samples;
      sum +=
          1
              / factors
                  .get(layer)
                  .applyAsDouble(
                      from.getX() + part * (to.getX() - from.getX()),
                      from.getY() + part * (to.getY() - from.getY()));
    }
    return sum / samples / mode.velocityIn(bed.material());
  }

  /** The point of a body by which the straight way between two points is shortest. */
  static Vector3D nearest(EarthModel.Scatterer body, Vector3D from, Vector3D to) {
    Vector3D start = body.point().vector();
    if (body.end() == null || body.end().equals(body.point())) {
      return start;
    }
    Vector3D bar = body.end().vector().subtract(start);
    double first = from.subtract(start).dotProduct(bar) / bar.getNormSq();
    double second = to.subtract(start).dotProduct(bar) / bar.getNormSq();
    double near = from.distance(start.add(first, bar)) + 1e-12;
    double far = to.distance(start.add(second, bar)) + 1e-12;
    return start.add(Math.max(0, Math.min(1, (first * far + second * near) / (near + far))), bar);
  }
}
