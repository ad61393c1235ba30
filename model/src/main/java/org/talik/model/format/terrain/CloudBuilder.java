package org.talik.model.format.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talik.model.data.PointCloud;
import org.talik.model.space.Point3;

/**
 * Collects points, and above a cap keeps one at random from each equal run of them. A fixed stride
 * would beat against the scanner's own pattern and draw stripes.
 */
final class CloudBuilder {
  private final double run;
  private final int most;
  private final SplittableRandom random = new SplittableRandom(1);
  private Point3 origin = new Point3(0, 0, 0);
  private float[] east = new float[0];
  private float[] north = new float[0];
  private float[] up = new float[0];
  private byte[] classes = new byte[0];
  private short[] intensities = new short[0];
  private int[] highColours = new int[0];
  private int[] lowColours = new int[0];
  private int size;
  private long seen;
  private long runs;
  private long next;
  private long unsound;

  CloudBuilder(long expected, int cap) {
    most = (int) Math.min(expected, cap);
    run = Math.max(1, (double) expected / cap);
    chooseNext();
  }

  void add(LasPoint point) {
    boolean chosen = seen++ == next;
    if (chosen) {
      chooseNext();
    }
    if (!point.isSound()) {
      unsound++;
    } else if (chosen && size < most) {
      keep(point);
    }
  }

  int size() {
    return size;
  }

  /** What was left out. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (unsound > 0) {
      notes.add(
          "Points that are withheld or classed as noise are left out: "
              + Reading.count(unsound)
              + ".");
    }
    if (run > 1) {
      notes.add(
          "Thinned evenly to "
              + Reading.count(size)
              + " of "
              + Reading.count(seen)
              + " points for display.");
    }
    return notes;
  }

  PointCloud build() {
    resize(size);
    // The standard asks for 16 bits a colour, but many writers store 0 to 255.
    int[] colours = Arrays.stream(highColours).anyMatch(rgb -> rgb != 0) ? highColours : lowColours;
    boolean coloured = Arrays.stream(colours).anyMatch(rgb -> rgb != 0 && rgb != 0xFFFFFF);
    boolean bright = IntStream.range(0, size).anyMatch(i -> intensities[i] != 0);
    return new PointCloud(
        origin,
        east,
        north,
        up,
        classes,
        coloured ? colours : null,
        bright ? intensities : null,
        seen);
  }

  private void chooseNext() {
    long first = (long) (runs * run);
    runs++;
    next = first + random.nextLong(Math.max(1, (long) (runs * run) - first));
  }

  private void keep(LasPoint point) {
    if (size == 0) {
      origin = new Point3(point.x, point.y, point.z);
    }
    if (size == east.length) {
      // Growing with what is really there keeps a damaged count from taking the memory.
      resize((int) Math.min(most, 4L * size + 4096));
    }
    east[size] = (float) (point.x - origin.x());
    north[size] = (float) (point.y - origin.y());
    up[size] = (float) (point.z - origin.z());
    classes[size] = (byte) point.classification;
    intensities[size] = (short) point.intensity;
    highColours[size] = (point.red >> 8) << 16 | (point.green & 0xFF00) | point.blue >> 8;
    lowColours[size] = (point.red & 0xFF) << 16 | (point.green & 0xFF) << 8 | (point.blue & 0xFF);
    size++;
  }

  private void resize(int length) {
    east = Arrays.copyOf(east, length);
    north = Arrays.copyOf(north, length);
    up = Arrays.copyOf(up, length);
    classes = Arrays.copyOf(classes, length);
    intensities = Arrays.copyOf(intensities, length);
    highColours = Arrays.copyOf(highColours, length);
    lowColours = Arrays.copyOf(lowColours, length);
  }
}
