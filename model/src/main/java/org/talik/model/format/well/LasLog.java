package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Numbers;
import org.talik.model.task.Progress;

/**
 * The values of a log section as stored, with NaN for nulls and text.
 *
 * @param index the first column, in which nothing is null
 */
record LasLog(LasItem indexItem, String indexUnit, double[] index, List<Curves.Samples> curves) {
  private static final Pattern TIME_UNIT =
      Pattern.compile("(?i)m?s|m?secs?|seconds?|min|minutes?|h|hrs?|hours?|d|days?");

  static LasLog read(LasData data, Remarks remarks, Progress progress) throws BadFileException {
    List<LasItem> columns = data.columns();
    double nullValue = data.file().nullValue();
    List<DoubleStream.Builder> values =
        Stream.generate(DoubleStream::builder).limit(columns.size()).toList();
    int[] texts = new int[columns.size()];
    int[] numbers = new int[columns.size()];
    data.forEachRow(
        remarks,
        progress,
        row -> {
          for (int i = 0; i < row.size(); i++) {
            double value = LasData.number(row.get(i));
            boolean isNull = i > 0 && value == nullValue;
            texts[i] += Double.isNaN(value) && !Numbers.isMissing(row.get(i)) ? 1 : 0;
            numbers[i] += Double.isNaN(value) || isNull ? 0 : 1;
            values.get(i).add(isNull ? Double.NaN : value);
          }
        });
    List<Curves.Samples> curves = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      LasItem column = columns.get(i);
      if (texts[i] > 0) {
        remarks.warn(
            column.mnemonic(),
            numbers[i] == 0
                ? "it holds text or dates, which are not drawn."
                : "some values are not numbers, and are taken as missing.");
      }
      curves.add(
          new Curves.Samples(column.mnemonic(), column.unit(), values.get(i).build().toArray()));
    }
    LasItem first = columns.get(0);
    String unit =
        first.unit().isEmpty()
            ? data.file().item("STRT").map(LasItem::unit).orElse("")
            : first.unit();
    LasLog log = new LasLog(first, unit, curves.get(0).values(), curves.subList(1, curves.size()));
    log.checkAgainstHeader(data.file(), remarks);
    return log;
  }

  boolean isIndexedByTime() {
    return TIME_UNIT.matcher(indexUnit).matches() || indexItem.is("E?TIME?|DATE.*|TIME_.*|[TO]WT");
  }

  private void checkAgainstHeader(LasFile file, Remarks remarks) {
    double stop = file.item("STOP").map(LasItem::number).orElse(Double.NaN);
    if (index.length > 1) {
      double last = index[index.length - 1];
      double step = (last - index[0]) / (index.length - 1);
      if ((stop - last) / step > 2) {
        remarks.warn(
            "The rows end at %s, short of the header's STOP of %s; the file may have been cut short."
                .formatted(Remarks.length(last), Remarks.length(stop)));
      }
    }
    for (Curves.Samples curve : curves) {
      if (Arrays.stream(curve.values())
          .anyMatch(value -> value == -999.25 || value == -9999 || value == -99999)) {
        remarks.warn(
            curve.name(),
            "some values look like nulls but are not the header's NULL, so they are kept.");
      }
    }
  }
}
