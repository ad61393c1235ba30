package org.talik.devices.instrument;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.seismic.Component;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Require;

/**
 * One figure of an instrument, ready to show.
 *
 * @param key as in the catalogue's files
 */
public record Figure(String key, String label, String value, boolean assumed) {
  /** An instrument's figures, without those that it does not have. */
  public static List<Figure> of(Instrument instrument) {
    List<Figure> figures = new ArrayList<>();
    for (RecordComponent part : instrument.getClass().getRecordComponents()) {
      Shown shown = part.getAnnotation(Shown.class);
      String value = shown == null ? "" : text(valueOf(part, instrument));
      if (shown != null && !List.of("", "0", "no").contains(value)) {
        String key = part.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
        String unit =
            instrument instanceof Sensor sensor && sensor.kind() == Sensor.Kind.HYDROPHONE
                ? shown.unit().replace("m/s", "Pa")
                : shown.unit();
        figures.add(
            new Figure(
                key,
                shown.value(),
                (value + " " + unit).strip(),
                instrument.assumed().contains(key)));
      }
    }
    return figures;
  }

  private static @Nullable Object valueOf(RecordComponent part, Instrument instrument) {
    try {
      return part.getAccessor().invoke(instrument);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Figure::text).collect(Collectors.joining(", "));
    } else if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    } else if (value instanceof Component component) {
      return component.label();
    } else if (value instanceof ElectrodeArray array) {
      return array.label();
    } else if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    } else if (value instanceof Wiring.Block block) {
      return Require.words("{} {}-{}", block.component().label(), block.first(), block.last());
    } else if (value instanceof Recorder.Cut cut) {
      return Require.words("{} Hz, {} dB an octave", cut.hz(), 6 * cut.poles());
    } else if (value instanceof RecorderSettings.Sweep sweep) {
      return Require.words("{}-{} Hz in {} s", sweep.fromHz(), sweep.toHz(), sweep.length());
    }
    return value == null ? "" : Require.words("{}", value);
  }
}
