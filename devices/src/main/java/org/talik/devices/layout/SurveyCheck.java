package org.talik.devices.layout;

import static org.talik.model.survey.Require.words;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.DensityProbe;
import org.talik.devices.instrument.Instrument;
import org.talik.devices.instrument.LaserScanner;
import org.talik.devices.instrument.Radar;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.ResistivityMeter;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.instrument.SonicProbe;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Equipment;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;

/**
 * Finds what a survey asks of its instruments that they cannot do. What is impossible whatever the
 * instruments, such as a receiver below the bottom of its hole, is refused by the layouts
 * themselves.
 */
public final class SurveyCheck {
  private static final double MOST_SAMPLES_A_RECORD = 1e8;

  private final Survey survey;
  private final Catalogue catalogue;
  private final List<String> problems = new ArrayList<>();

  private SurveyCheck(Survey survey, Catalogue catalogue) {
    this.survey = survey;
    this.catalogue = catalogue;
  }

  /** Each problem as a clause without a full stop. A survey that names no instruments has none. */
  public static List<String> problems(Survey survey, Catalogue catalogue) {
    return survey.equipment().equals(Equipment.NONE)
        ? List.of()
        : new SurveyCheck(survey, catalogue).run();
  }

  /** Throws an {@link IllegalArgumentException} with the reasons unless it can be recorded. */
  public static void require(Survey survey, Catalogue catalogue) {
    List<String> problems = new SurveyCheck(survey, catalogue).run();
    Require.that(problems.isEmpty(), "{}", String.join("; ", problems));
  }

  private List<String> run() {
    Layout layout = survey.layout();
    String meter = survey.equipment().recorder();
    try {
      if (layout instanceof SeismicLayout) {
        seismic(Rig.of(survey, catalogue));
      } else if (layout instanceof ErtLayout spread) {
        resistivity(spread, catalogue.get(ResistivityMeter.class, meter));
      } else if (layout instanceof RadarLayout) {
        radar(catalogue.get(Radar.class, meter));
      } else if (layout instanceof FlightLayout flight) {
        flight(flight, catalogue.get(LaserScanner.class, meter));
      } else {
        probes();
      }
    } catch (IllegalArgumentException e) {
      problems.add(String.valueOf(e.getMessage()));
    }
    return List.copyOf(problems);
  }

  private void seismic(Rig rig) {
    int sensors =
        survey.shots().stream()
            .map(SurveyStep.Shot::spread)
            .filter(spread -> !spread.isEmpty())
            .mapToInt(spread -> spread.get(spread.size() - 1).number())
            .max()
            .orElse(0);
    Rig.Bank first = rig.banks().get(0);
    int components =
        rig.banks().stream()
            .mapToInt(bank -> bank.sensor().components().size())
            .max()
            .orElseThrow();
    int channels = rig.banks().stream().mapToInt(Rig.Bank::channels).sum();
    need(
        sensors * components <= channels,
        "the spread needs {} channels, but {} {}; use fewer sensors or more recorders",
        sensors * components,
        rig.banks().size() > 1
            ? "the recorders have"
            : first.units() > 1
                ? words("{} {} units have", first.units(), first.recorder().name())
                : "the " + first.recorder().name() + " has",
        channels);
    need(
        components == 1 || rig.banks().size() == 1,
        "three-component sensors cannot be shared among several kinds of recorder");
    need(
        components == 1 || rig.wiring().sensors() == 0 || rig.wiring().sensors() >= sensors,
        "the wiring '{}' takes {} sensors, not {}",
        rig.wiring().name(),
        rig.wiring().sensors(),
        sensors);
    need(
        components == 3 || survey.equipment().wiring().isEmpty(),
        "a wiring table needs three-component sensors");
    need(
        rig.settings().sweep() == null || rig.source().sweep() != null,
        "a sweep needs a vibrator, which the source '{}' is not",
        rig.source().name());
    for (Rig.Bank bank : rig.banks()) {
      recorder(bank, rig);
    }
    double shortest =
        Math.min(
            rig.settings().interval(),
            rig.banks().stream().mapToDouble(Rig.Bank::interval).min().orElseThrow());
    need(
        sensors
                * components
                * (rig.settings().length()
                    + rig.sweep().map(RecorderSettings.Sweep::length).orElse(0.0))
                / shortest
            <= MOST_SAMPLES_A_RECORD,
        "one record would hold over 100 million samples; shorten it or use fewer channels");
    if (survey.layout() instanceof VspLayout vsp) {
      chain(vsp, first, channels - sensors * components);
    }
  }

  private void recorder(Rig.Bank bank, Rig rig) {
    Recorder recorder = bank.recorder();
    need(
        bank.units() <= recorder.mostUnits(),
        "at most {} {} can work together, not {}",
        recorder.mostUnits(),
        recorder.name(),
        bank.units());
    need(
        recorder.rates().stream().anyMatch(rate -> Math.abs(rate * bank.interval() - 1) < 1e-3),
        "the {} cannot sample every {} ms; it offers {} ms",
        recorder.name(),
        bank.interval() * 1000,
        listed(recorder.rates().stream().map(rate -> 1000 / rate)));
    need(
        bank.gain() == 0 || recorder.gains().contains(bank.gain()),
        "the {} has no gain of {}; it offers {}",
        recorder.name(),
        bank.gain(),
        listed(recorder.gains().stream()));
    long samples =
        Math.round(
            (rig.settings().length() + rig.sweep().map(RecorderSettings.Sweep::length).orElse(0.0))
                / bank.interval());
    need(
        recorder.mostSamples() == 0 || samples <= recorder.mostSamples(),
        "a record of {} samples is more than the {} holds, which is {}",
        samples,
        recorder.name(),
        recorder.mostSamples());
    double nyquist = 0.5 / Math.max(bank.interval(), rig.settings().interval());
    rig.sweep()
        .map(sweep -> Math.max(sweep.fromHz(), sweep.toHz()))
        .ifPresent(
            top ->
                need(
                    top < nyquist,
                    "the sweep reaches {} Hz, beyond the Nyquist frequency of {} Hz; sample faster",
                    top,
                    nyquist));
  }

  private void chain(VspLayout vsp, Rig.Bank bank, int spare) {
    Sensor sensor = bank.sensor();
    need(
        sensor.levels() == 0 || vsp.levelsPerMove() <= sensor.levels(),
        "the sensor '{}' has {} levels, not {}",
        sensor.name(),
        sensor.levels(),
        vsp.levelsPerMove());
    need(
        sensor.levels() < 2
            || vsp.levelsPerMove() == 1
            || Math.abs(sensor.spacing() - vsp.spacing()) < 1e-6,
        "the levels of the sensor '{}' are {} m apart, not {} m",
        sensor.name(),
        sensor.spacing(),
        vsp.spacing());
    need(sensor.elements() < 2, "a string of geophones cannot go down a hole");
    need(
        vsp.reference() == null || spare > 0 || bank.recorder().auxiliary() > 0,
        "the {} has no channel left for the surface geophone",
        bank.recorder().name());
  }

  private void resistivity(ErtLayout spread, ResistivityMeter meter) {
    need(
        spread.connected() <= meter.electrodes(),
        "{} electrodes are connected at once, but the {} switches {}; roll the spread along",
        spread.connected(),
        meter.name(),
        meter.electrodes());
    need(
        meter.sequences().contains(spread.array()),
        "the {} has no {} sequence",
        meter.name(),
        spread.array().label());
    materials()
        .forEach(
            (name, material) -> need(material.resistivity() > 0, "'{}' needs a resistivity", name));
  }

  private void radar(Radar radar) {
    double interval =
        survey.settings() == null ? radar.intervalNs() : survey.settings().interval() * 1e9;
    need(
        interval * radar.centreMhz() <= 250,
        "a sample every {} ns is too few for {} MHz; use {} ns or less",
        interval,
        radar.centreMhz(),
        250 / radar.centreMhz());
    materials()
        .forEach(
            (name, material) ->
                need(material.permittivity() > 0, "'{}' needs a permittivity", name));
  }

  private void flight(FlightLayout flight, LaserScanner scanner) {
    DoubleSummaryStatistics height =
        flight.steps(survey.ground()).stream()
            .mapToDouble(
                pass -> flight.altitude() - survey.ground().on(pass.position().onMap()).z())
            .summaryStatistics();
    need(
        height.getMin() > 0,
        "at {} m the aircraft would hit the ground, which reaches {} m",
        flight.altitude(),
        Math.rint(flight.altitude() - height.getMin()));
    need(
        height.getMax() <= scanner.mostRange(),
        "the ground is up to {} m below, beyond the {}'s range of {} m",
        Math.rint(height.getMax()),
        scanner.name(),
        scanner.mostRange());
  }

  private void probes() {
    List<String> known =
        catalogue.all().stream()
            .filter(each -> each instanceof SonicProbe || each instanceof DensityProbe)
            .map(Instrument::name)
            .toList();
    need(
        !survey.equipment().probes().isEmpty(),
        "no probe is chosen; choose from: {}",
        String.join(", ", known));
    for (String name : survey.equipment().probes()) {
      need(
          known.stream().anyMatch(name::equalsIgnoreCase),
          "the catalogue has no probe '{}'; choose from: {}",
          name,
          String.join(", ", known));
    }
  }

  private Map<String, Material> materials() {
    Map<String, Material> materials = new LinkedHashMap<>();
    EarthModel earth = survey.earth();
    if (earth != null) {
      earth.layers().forEach(bed -> materials.put("the layer " + bed.name(), bed.material()));
      earth.scatterers().forEach(body -> materials.put("the body " + body.name(), body.material()));
      if (survey.layout() instanceof RadarLayout) {
        earth
            .planes()
            .forEach(plane -> materials.put("the plane " + plane.name(), plane.material()));
      }
    }
    return materials;
  }

  private static String listed(Stream<Double> values) {
    return values.sorted().map(value -> words("{}", value)).collect(Collectors.joining(", "));
  }

  private void need(boolean holds, String otherwise, Object... values) {
    if (!holds) {
      problems.add(words(otherwise, values));
    }
  }
}
