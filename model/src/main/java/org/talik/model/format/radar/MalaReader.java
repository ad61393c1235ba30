package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talik.model.space.Sampling;

/** MALÅ: bare 16-bit (rd3) or 32-bit (rd7) traces, and their rad header. */
final class MalaReader {
  private MalaReader() {}

  static RadarFile read(Path file, boolean wide) throws IOException {
    TextHeader header = TextHeader.beside(file, "rad");
    List<String> warnings = new ArrayList<>();
    int samples = header.samples("SAMPLES");
    double nanoseconds = 1000 / header.positive("FREQUENCY");
    double window = header.number("TIMEWINDOW", samples * nanoseconds);
    if (Math.abs(window / (samples * nanoseconds) - 1) > 0.02) {
      warnings.add(
          "The header's TIMEWINDOW is "
              + RadarFile.number(window)
              + " ns, but its sampling frequency gives "
              + RadarFile.number(samples * nanoseconds)
              + " ns, which is used.");
    }
    SampleStore.Word word = wide ? SampleStore.Word.SIGNED_32 : SampleStore.Word.SIGNED_16;
    long stride = (long) samples * word.bytes;
    int count = SampleStore.wholeTraces(file, Files.size(file), stride, warnings);
    double stated = header.number("LAST TRACE", count);
    if (stated != count) {
      warnings.add(
          "The header counts " + Math.round(stated) + " traces, but the file holds " + count + ".");
    }
    double step =
        header.number("DISTANCE FLAG", 1) == 0 ? 0 : header.number("DISTANCE INTERVAL", 0);
    return new RadarFile(
        wide ? "MALÅ rd7" : "MALÅ rd3",
        new SampleStore(file, 0, stride, count, samples, word, 0),
        new Sampling(samples, 0, nanoseconds / 1e9),
        RadarFile.evenly(count, header.number("START POSITION", 0), step),
        header.number("ANTENNA SEPARATION", Double.NaN),
        false,
        1,
        header.file(),
        List.of("Times count from the first sample until time zero is set."),
        warnings);
  }
}
