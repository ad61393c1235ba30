package org.talik.render.drawing;

import org.talik.render.camera.Projection;

/**
 * The camera, in steps coarse enough that symbols are seldom rebuilt.
 *
 * @param pixelSize in metres at the target; NaN while there is nothing to frame
 */
public record Viewing(double exaggeration, double pixelSize, double azimuth, double plunge) {
  private static final double ANGLE_STEP = 15;
  private static final double ZOOM_STEP = Math.log(1.3);

  public static Viewing of(Projection view, boolean framed) {
    return new Viewing(
        view.exaggeration(),
        framed
            ? Math.exp(Math.rint(Math.log(view.pixelSize()) / ZOOM_STEP) * ZOOM_STEP)
            : Double.NaN,
        Math.rint(view.viewpoint().azimuth() / ANGLE_STEP) * ANGLE_STEP,
        Math.rint(view.viewpoint().plunge() / ANGLE_STEP) * ANGLE_STEP);
  }

  public boolean hasScale() {
    return !Double.isNaN(pixelSize);
  }

  /** The exaggeration to the nearest power of four, for choosing the shape of texels. */
  public double roughExaggeration() {
    return Math.pow(4, Math.rint(Math.log(exaggeration) / Math.log(4)));
  }
}
