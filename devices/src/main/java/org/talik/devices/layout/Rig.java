package org.talik.devices.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.instrument.ShootingBox;
import org.talik.devices.instrument.Source;
import org.talik.devices.instrument.Wiring;
import org.talik.model.seismic.Component;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Survey;

/**
 * A seismic survey's instruments, looked up in a catalogue.
 *
 * @param banks in the order of their channels
 */
public record Rig(
    Source source,
    Wiring wiring,
    @Nullable ShootingBox box,
    List<Bank> banks,
    RecorderSettings settings) {
  /**
   * Recorders of one kind with their sensors.
   *
   * @param before how many channels the banks before it have
   */
  public record Bank(
      Recorder recorder, Sensor sensor, int units, double interval, double gain, int before) {
    public int channels() {
      return (int) Math.min(1_000_000, (long) units * recorder.channels());
    }
  }

  /** Throws an {@link IllegalArgumentException} that names what is missing. */
  public static Rig of(Survey survey, Catalogue catalogue) {
    Equipment kit = survey.equipment();
    RecorderSettings settings = survey.settings();
    if (settings == null) {
      throw new IllegalArgumentException(
          "the survey has no recording settings; give its sample interval and record length");
    }
    List<Bank> banks = new ArrayList<>();
    for (Equipment.Bank bank :
        kit.banks().isEmpty()
            ? List.of(
                new Equipment.Bank(
                    kit.recorder(),
                    kit.sensor(),
                    Math.max(1, kit.units()),
                    settings.interval(),
                    settings.gain()))
            : kit.banks()) {
      banks.add(
          new Bank(
              catalogue.get(Recorder.class, bank.recorder()),
              catalogue.get(Sensor.class, bank.sensor()),
              bank.units(),
              bank.interval(),
              bank.gain(),
              banks.stream().mapToInt(Bank::channels).sum()));
    }
    return new Rig(
        catalogue.get(Source.class, kit.source()),
        kit.wiring().isEmpty() ? Wiring.PLAIN : catalogue.get(Wiring.class, kit.wiring()),
        kit.box().isEmpty() ? null : catalogue.get(ShootingBox.class, kit.box()),
        List.copyOf(banks),
        settings);
  }

  /** The sweep that was set, or else the vibrator's own; empty for an impulsive source. */
  public Optional<RecorderSettings.Sweep> sweep() {
    return Optional.ofNullable(source.sweep())
        .map(own -> Objects.requireNonNullElse(settings.sweep(), own));
  }

  public Bank bankOf(Receiver receiver) {
    return banks.stream()
        .filter(bank -> receiver.number() <= bank.before() + bank.channels())
        .findFirst()
        .orElse(banks.get(0));
  }

  /** The channel, from 1, that one of a receiver's components is on. */
  public int channel(Receiver receiver, Component component) {
    return bankOf(receiver).sensor().components().size() == 1
        ? receiver.number()
        : wiring.channel(receiver.number(), component);
  }
}
