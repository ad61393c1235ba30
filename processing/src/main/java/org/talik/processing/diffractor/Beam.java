package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;

/**
 * The slant stacks of a short stretch of hole. Over it a wave is nearly plane, so one look-up here
 * stands for one at each of its levels, which is what makes a scan fast.
 */
final class Beam {
  /** A stretch is this many S wavelengths long. */
  private static final double WAVELENGTHS = 2;

  private static final int SLANTS_EACH_WAY = 14;

  private final Point3 centre;
  private final Vector3D axis;
  private final int levels;
  private final WaveSpeeds.Stratum rock;
  private final float[][] slants = new float[2 * SLANTS_EACH_WAY + 1][];

  private Beam(BalancedGather gather, int from, int to, WaveSpeeds speeds) {
    List<Point3> receivers = gather.motion().receivers().subList(from, to);
    levels = receivers.size();
    centre = Point3.of(PickGeometry.mean(receivers));
    Vector3D span = receivers.get(levels - 1).vector().subtract(receivers.get(0).vector());
    axis = span.getNorm() > 0 ? span.normalize() : Vector3D.MINUS_K;
    rock = speeds.at(centre.z());
    for (int slant = 0; slant < slants.length; slant++) {
      float[] sum = new float[gather.signal(from).length];
      double slowness = (slant - SLANTS_EACH_WAY) / (SLANTS_EACH_WAY * rock.vs());
      for (int level = 0; level < levels; level++) {
        double along = receivers.get(level).vector().subtract(centre.vector()).dotProduct(axis);
        addShifted(
            sum, gather.signal(from + level), slowness * along / gather.motion().sampling().step());
      }
      slants[slant] = sum;
    }
  }

  static List<Beam> of(BalancedGather gather, WaveSpeeds speeds) {
    List<Point3> receivers = gather.motion().receivers();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (int level = 1; level < receivers.size(); level++) {
      Point3 top = receivers.get(starts.get(starts.size() - 1));
      if (top.distanceTo(receivers.get(level))
          > WAVELENGTHS * speeds.at(top.z()).vs() * gather.motion().period()) {
        starts.add(level);
      }
    }
    starts.add(receivers.size());
    return IntStream.range(1, starts.size())
        .parallel()
        .mapToObj(k -> new Beam(gather, starts.get(k - 1), starts.get(k), speeds))
        .toList();
  }

  Point3 centre() {
    return centre;
  }

  int levels() {
    return levels;
  }

  /** The stack that suits a wave arriving along a unit ray. */
  float[] slant(boolean shear, double x, double y, double z) {
    double share =
        (x * axis.getX() + y * axis.getY() + z * axis.getZ()) * (shear ? 1 : rock.vs() / rock.vp());
    return slants[
        Math.max(0, Math.min(slants.length - 1, (int) (SLANTS_EACH_WAY * (1 + share) + 0.5)))];
  }

  private static void addShifted(float[] sum, float[] signal, double samples) {
    int shift = (int) Math.floor(samples) * PointStack.STRIDE;
    float later = (float) (samples - Math.floor(samples));
    int end = Math.min(sum.length, sum.length - shift - PointStack.STRIDE);
    for (int k = Math.max(0, -shift); k < end; k++) {
      sum[k] += (1 - later) * signal[k + shift] + later * signal[k + shift + PointStack.STRIDE];
    }
  }
}
