package org.talik.app.survey;

import java.util.List;
import java.util.stream.Stream;
import org.talik.app.form.Form;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.DensityProbe;
import org.talik.devices.instrument.Instrument;
import org.talik.devices.instrument.LaserScanner;
import org.talik.devices.instrument.Radar;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.ResistivityMeter;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.instrument.ShootingBox;
import org.talik.devices.instrument.SonicProbe;
import org.talik.devices.instrument.Source;
import org.talik.devices.instrument.Wiring;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.SeismicLayout;

/** A survey's instruments, chosen from the catalogue, and the observer's settings. */
final class EquipmentRows {
  private final Form form;
  private final SurveyFields fields;
  private final Catalogue catalogue;

  EquipmentRows(Form form, SurveyFields fields, Catalogue catalogue) {
    this.form = form;
    this.fields = fields;
    this.catalogue = catalogue;
  }

  void add() {
    Layout layout = fields.survey().layout();
    if (layout instanceof SeismicLayout) {
      seismic();
    } else if (layout instanceof ErtLayout) {
      instrument("Meter", "recorder", ResistivityMeter.class);
    } else if (layout instanceof FlightLayout) {
      instrument("Scanner", "recorder", LaserScanner.class);
    } else if (layout instanceof RadarLayout) {
      radar();
    } else {
      probes();
    }
  }

  private void instrument(String label, String path, Class<? extends Instrument> kind) {
    boolean optional = kind == Wiring.class || kind == ShootingBox.class;
    List<String> names =
        Stream.concat(
                optional ? Stream.of("") : Stream.empty(),
                catalogue.all(kind).stream().map(Instrument::name))
            .toList();
    form.row(
        label,
        fields.choice(
            "equipment." + path, String.class, names, name -> name.isEmpty() ? "None" : name));
  }

  private void seismic() {
    instrument("Source", "source", Source.class);
    int banks = fields.list("equipment.banks").size();
    for (int i = 0; i < Math.max(1, banks); i++) {
      String path = banks == 0 ? "" : "banks." + i + ".";
      instrument("Sensor", path + "sensor", Sensor.class);
      instrument("Recorder", path + "recorder", Recorder.class);
      form.row("Units", fields.number("equipment." + path + "units"));
    }
    instrument("Wiring", "wiring", Wiring.class);
    instrument("Shooting box", "box", ShootingBox.class);
    if (!fields.has("settings")) {
      form.wide(
          fields.optional("Recorder settings", "settings", () -> RecorderSettings.of(0.0005, 0.5)));
      return;
    }
    form.row("Interval (ms)", fields.number("settings.interval", 1000));
    form.row(
        "Length, delay (ms)",
        fields.number("settings.length", 1000),
        fields.number("settings.delay", 1000));
    form.row("Stacks, gain", fields.numbers("settings", "stacks", "gain"));
    form.row("Low, high cut (Hz)", fields.numbers("settings", "lowCutHz", "highCutHz"));
    form.row("Notch (Hz)", fields.number("settings.notchHz"));
    form.wide(
        fields.optional(
            "A sweep of its own",
            "settings.sweep",
            () -> new RecorderSettings.Sweep(15, 250, 7, 0.25)));
    if (fields.has("settings.sweep")) {
      form.row("From, to (Hz)", fields.numbers("settings.sweep", "fromHz", "toHz"));
      form.row("Length, taper (s)", fields.numbers("settings.sweep", "length", "taper"));
    }
  }

  private void radar() {
    instrument("Radar", "recorder", Radar.class);
    form.wide(
        fields.optional(
            "A sampling of its own", "settings", () -> RecorderSettings.of(0.4e-9, 100e-9)));
    if (fields.has("settings")) {
      form.row("Interval (ns)", fields.number("settings.interval", 1e9));
      form.row("Window (ns)", fields.number("settings.length", 1e9));
    }
  }

  private void probes() {
    for (Instrument probe : catalogue.all()) {
      if (probe instanceof SonicProbe || probe instanceof DensityProbe) {
        String name = probe.name();
        form.wide(
            fields.toggle(
                name,
                "probe",
                survey -> survey.equipment().probes().contains(name),
                on ->
                    fields.replace(
                        "Choose the probes",
                        "equipment.probes",
                        Stream.concat(
                                fields.list("equipment.probes").stream()
                                    .filter(other -> !other.equals(name)),
                                on ? Stream.of(name) : Stream.empty())
                            .toList())));
      }
    }
  }
}
