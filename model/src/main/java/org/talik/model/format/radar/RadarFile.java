package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Sampling;

/**
 * One channel of a radar file, in seconds and metres.
 *
 * @param along each trace's distance by the odometer; empty if it was triggered by time
 * @param separation of the antennas; NaN if not stated
 * @param gather whether the header calls it a CMP or WARR gather
 * @param header the file that describes it, which may be itself
 */
record RadarFile(
    String format,
    SampleStore store,
    Sampling time,
    double[] along,
    double separation,
    boolean gather,
    int channels,
    Path header,
    List<String> assumptions,
    List<String> warnings) {
  static final String DATA_NAME = "(?i).*\\.(dt1|dzt|rd3|rd7)";

  static RadarFile read(Path file, int channel) throws IOException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    RadarFile read =
        name.endsWith(".dt1")
            ? Dt1Reader.read(file)
            : name.matches(".*\\.rd[37]")
                ? MalaReader.read(file, name.endsWith("7"))
                : DztReader.read(file, channel);
    if (TimeScale.ofInterval(read.time.step()) != TimeScale.RADAR) {
      throw new BadFileException(
          read.header,
          "it gives a sample every "
              + number(1e9 * read.time.step())
              + " ns, which no radar records; check its time window");
    }
    return read;
  }

  Path file() {
    return store.file();
  }

  int count() {
    return store.traces();
  }

  /** How far a trace is from the first: by the odometer, or else in steps of a stand-in length. */
  double travelled(int trace) {
    return along.length == 0 ? 0.1 * trace : Math.abs(along[trace] - along[0]);
  }

  static double[] evenly(int count, double first, double step) {
    return step > 0 && Double.isFinite(first + step)
        ? IntStream.range(0, count).mapToDouble(k -> first + k * step).toArray()
        : new double[0];
  }

  static String number(double value) {
    return CsvFile.significant(value, 4);
  }
}
