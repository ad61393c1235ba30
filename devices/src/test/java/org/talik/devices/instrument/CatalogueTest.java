package org.talik.devices.instrument;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.file.BadFileException;
import org.talik.processing.response.PoleZero;

class CatalogueTest {
  private final Catalogue catalogue = Catalogue.standard();

  @Test
  void theScrGives409Point6TimesItsGainInCountsForACentimetreASecond() {
    Recorder scr = catalogue.get(Recorder.class, "scr");
    PoleZero chain = catalogue.get(Sensor.class, "2 Hz geophone").response().then(scr.response());
    for (double gain : scr.gains()) {
      assertEquals(
          409.6 * gain, 0.01 * chain.at(12).abs() * scr.countsPerVolt(gain), 0.001 * 409.6 * gain);
    }
    assertArrayEquals(new float[] {410, 2047, -2048}, scr.digitise(new float[] {1, 9, -9}, 1, 1));
    assertEquals(409.6 * 4 * 0.01, scr.digitise(new float[] {0.01f}, 4, 1)[0], 1 / 128.0);
    assertTrue(chain.at(2).abs() > 70 && chain.at(30).abs() > 70);
  }

  @Test
  void gainRangingKeepsSmallSamplesBesideLargeOnesButParallelGainsDoNot() {
    float[] volts = {4.9f, 1e-4f};
    assertEquals(0.04096, catalogue.get(Recorder.class, "SGR III").digitise(volts, 1, 1)[1], 2e-5);
    assertEquals(0, catalogue.get(Recorder.class, "SCR").digitise(volts, 1, 1)[1]);
  }

  @Test
  void thePrs1PeaksNearFiveHertzAndTheSgrNotchesTheMains() {
    PoleZero chain =
        catalogue
            .get(Sensor.class, "2 Hz geophone")
            .response()
            .then(catalogue.get(Recorder.class, "PRS1").response());
    assertEquals(
        5,
        IntStream.range(1, 600)
                .boxed()
                .max(Comparator.comparingDouble(i -> chain.at(i / 10.0).abs()))
                .orElseThrow()
            / 10.0,
        0.5);
    assertEquals(0, catalogue.get(Recorder.class, "SGR III").response().at(60).abs(), 1e-9);
  }

  @Test
  void aStringOfSixCancelsAWaveAsLongAsItself() {
    Sensor string = catalogue.get(Sensor.class, "8 Hz string");
    assertEquals(1, string.stringGain(0), 1e-12);
    assertEquals(0, string.stringGain(1 / 18.0), 1e-12);
    assertEquals(
        Math.sin(0.18 * Math.PI) / (6 * Math.sin(0.03 * Math.PI)), string.stringGain(0.01), 1e-12);
  }

  @Test
  void everyInstrumentHasFiguresAndAPlotAndCanBeCopied(@TempDir Path folder) throws IOException {
    for (Instrument instrument : catalogue.all()) {
      assertFalse(Figure.of(instrument).isEmpty(), instrument.name());
      for (Graph graph : Graphs.of(instrument)) {
        assertTrue(
            Arrays.stream(graph.curves().get(0).y()).filter(Double::isFinite).distinct().count()
                > 10,
            instrument.name());
      }
      Catalogue.copy(instrument, "My " + instrument.name(), folder);
    }
    Catalogue own = catalogue.extendedFrom(folder);
    for (Instrument instrument : catalogue.all()) {
      assertEquals(
          Figure.of(instrument), Figure.of(own.get(Instrument.class, "My " + instrument.name())));
    }
  }

  @Test
  void aPersonsFileReplacesByNameAndItsFaultsAreNamed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("mine.yml");
    String good =
        "sensors:\n  - {name: 14 Hz geophone, kind: geophone, natural_hz: 14, damping: 0.6, sensitivity: 30}\n";
    Files.writeString(file, good);
    assertEquals(
        30, catalogue.extendedFrom(folder).get(Sensor.class, "14 Hz geophone").sensitivity());
    Map.of(
            good.replace("0.6", "-1"),
            "the damping must be from",
            good.replace("30}", "30, assumed: [colour]}"),
            "lists 'colour' as assumed")
        .forEach(
            (text, reason) -> {
              String message =
                  assertThrows(
                          BadFileException.class,
                          () -> {
                            Files.writeString(file, text);
                            catalogue.extendedFrom(folder);
                          })
                      .getMessage();
              assertTrue(message.contains("mine.yml") && message.contains(reason), message);
            });
  }
}
