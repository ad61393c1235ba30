package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Sampling;

/** Sensors and Software: a DT1 file of traces, each behind 32 floats, and its HD header. */
final class Dt1Reader {
  private static final int TRACE_HEADER = 128;

  private Dt1Reader() {}

  static RadarFile read(Path file) throws IOException {
    TextHeader header = TextHeader.beside(file, "HD");
    List<String> warnings = new ArrayList<>();
    int samples = header.samples("NUMBER OF PTS/TRC");
    ByteBuffer first = SampleStore.bytes(file, 0, TRACE_HEADER);
    SampleStore.Word word =
        first.getFloat(20) == 4 ? SampleStore.Word.FLOAT : SampleStore.Word.SIGNED_16;
    long stride = TRACE_HEADER + (long) samples * word.bytes;
    int count = SampleStore.wholeTraces(file, Files.size(file), stride, warnings);
    double stated = header.number("NUMBER OF TRACES", count);
    if (stated != count) {
      warnings.add(
          "The header counts " + Math.round(stated) + " traces, but the file holds " + count + ".");
    }
    double metres = metresPerUnit(header);
    double[] along = new double[count];
    for (int trace = 0; trace < count; trace++) {
      ByteBuffer words = SampleStore.bytes(file, trace * stride, 12);
      if (words.getFloat(8) != 0 && words.getFloat(8) != (double) samples) {
        throw new BadFileException(
            file,
            "trace "
                + (trace + 1)
                + " does not have the "
                + samples
                + " samples that "
                + header.file().getFileName()
                + " states; the file is damaged, or the header is another line's");
      }
      along[trace] = metres * words.getFloat(4);
    }
    if (along[0] == along[count - 1] || !Arrays.stream(along).allMatch(Double::isFinite)) {
      along =
          RadarFile.evenly(
              count,
              metres * header.number("STARTING POSITION", 0),
              metres * Math.abs(header.number("STEP SIZE USED", 0)));
    }
    double step = header.positive("TOTAL TIME WINDOW") / samples / 1e9;
    // Whole samples, so that lines of one survey share an axis.
    double zero = Math.rint(header.number("TIMEZERO AT POINT", 0));
    return new RadarFile(
        "Sensors & Software DT1",
        new SampleStore(file, TRACE_HEADER, stride, count, samples, word, 0),
        new Sampling(samples, 0 - zero * step, step),
        along,
        metres * header.number("ANTENNA SEPARATION", Double.NaN),
        header.text("SURVEY MODE").matches("(?i).*(CMP|WARR).*"),
        1,
        header.file(),
        List.of("Time zero is at sample " + Math.round(zero) + ", as the header has it."),
        warnings);
  }

  private static double metresPerUnit(TextHeader header) throws BadFileException {
    String unit = header.text("POSITION UNITS").toLowerCase(Locale.ROOT);
    return switch (unit) {
      case "", "m", "metre", "metres", "meter", "meters" -> 1;
      case "cm" -> 0.01;
      case "ft", "feet", "foot" -> 0.3048;
      case "in", "inch", "inches" -> 0.0254;
      default ->
          throw new BadFileException(
              header.file(), "POSITION UNITS is '" + unit + "'; it must be m, cm, ft or in");
    };
  }
}
