package org.talik.devices.earth;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.survey.EarthModel;

/** A surface on which a corner of a ray can slide. */
interface Wall {
  /** The point of the wall that a nearby point stands for. */
  Vector3D onto(Vector3D point);

  Vector3D normalAt(Vector3D point);

  /** The base of a layer. */
  record Base(Earth earth, int layer) implements Wall {
    private static final double STEP = 1e-3;

    @Override
    public Vector3D onto(Vector3D point) {
      return new Vector3D(
          point.getX(), point.getY(), earth.base(layer, point.getX(), point.getY()));
    }

    @Override
    public Vector3D normalAt(Vector3D point) {
      return new Vector3D(
              point.getZ() - earth.base(layer, point.getX() + STEP, point.getY()),
              point.getZ() - earth.base(layer, point.getX(), point.getY() + STEP),
              STEP)
          .normalize();
    }
  }

  /** An endless plane. */
  record Flat(Vector3D origin, Vector3D normal) implements Wall {
    static Flat of(EarthModel.Mirror plane) {
      double dip = Math.toRadians(plane.dip());
      return new Flat(
          plane.point().vector(),
          new Vector3D(
              Math.sin(dip), ToolFrame.level(plane.strike() + 90), Math.cos(dip), Vector3D.PLUS_K));
    }

    double heightOf(Vector3D point) {
      return point.subtract(origin).dotProduct(normal);
    }

    @Override
    public Vector3D onto(Vector3D point) {
      return point.subtract(heightOf(point), normal);
    }

    @Override
    public Vector3D normalAt(Vector3D point) {
      return normal;
    }
  }
}
