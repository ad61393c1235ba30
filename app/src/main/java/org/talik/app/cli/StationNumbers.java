package org.talik.app.cli;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.format.seismic.Arrangement;
import org.talik.model.format.seismic.HeaderWord;
import org.talik.model.format.seismic.LineBytes;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.seismic.TraceNumbers;
import org.talik.model.horizon.GridStations;
import org.talik.model.task.Progress;

/** The inline and crossline number of each station of a cube or a line. */
record StationNumbers(int count, IntUnaryOperator inline, IntUnaryOperator crossline) {
  /** Where the standard's words are blank, line numbers are most often in these. */
  private static final LineBytes RECORD_AND_CDP =
      new LineBytes(HeaderWord.at(9), HeaderWord.at(21));

  static StationNumbers of(SeismicDraft draft, Dataset data, Consumer<String> warn)
      throws IOException {
    if (data instanceof Volume volume) {
      GridStations bins = new GridStations(volume.grid());
      return new StationNumbers(
          bins.count(),
          station -> bins.grid().inlines().numberAt(bins.inlineOf(station)),
          station -> bins.grid().crosslines().numberAt(bins.crosslineOf(station)));
    }
    TraceNumbers numbers = draft.numbersAt(draft.choices().layout().lines(), Progress.NONE);
    if (numbers.areDistinct()) {
      return of(numbers);
    }
    if (draft.choices().layout().arrangement() != Arrangement.LINE) {
      throw new BadFileException(
          draft.file(),
          "this is no stacked cube or line ("
              + draft.description()
              + "); give the bytes of its line numbers with --bytes if it is");
    }
    numbers = draft.numbersAt(RECORD_AND_CDP, Progress.NONE);
    if (numbers.areDistinct()) {
      warn.accept("The inline is taken from byte 9 and the crossline from byte 21; see --bytes.");
      return of(numbers);
    }
    warn.accept("It has no line numbers, so it is inline 1 and its traces count from 1.");
    return new StationNumbers(numbers.inlines().length, trace -> 1, trace -> trace + 1);
  }

  private static StationNumbers of(TraceNumbers numbers) {
    return new StationNumbers(
        numbers.inlines().length,
        trace -> numbers.inlines()[trace],
        trace -> numbers.crosslines()[trace]);
  }

  /** The station of these numbers, or an {@link IllegalArgumentException} with the numbers held. */
  int stationAt(int inlineNumber, int crosslineNumber) {
    return IntStream.range(0, count)
        .filter(
            station ->
                inline.applyAsInt(station) == inlineNumber
                    && crossline.applyAsInt(station) == crosslineNumber)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The seed is off the data, which has %s and %s."
                        .formatted(span("inline", inline), span("crossline", crossline))));
  }

  private String span(String noun, IntUnaryOperator number) {
    int[] all = IntStream.range(0, count).map(number).distinct().sorted().toArray();
    return all.length == 1
        ? noun + " " + all[0]
        : "%s %ss from %s to %s".formatted(all.length, noun, all[0], all[all.length - 1]);
  }
}
