package org.talik.app.vsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.cdp.CdpStudy;
import org.talik.model.diffractor.Reflector;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;
import org.talik.processing.cdp.CdpTransform;
import org.talik.render.text.Figures;

/** The controls of the CDP transform. */
final class CdpForm {
  @FunctionalInterface
  private interface Making {
    List<Layer> make(CdpImage image, ComputedLayer writer, Progress progress) throws IOException;
  }

  private CdpForm() {}

  static Node create(
      Services services, Bound<CdpStudy> study, ObservableValue<Optional<CdpImage>> image) {
    Bound<CdpSettings> settings = study.part(CdpStudy::settings, CdpStudy::withSettings);
    Form form = new Form();
    form.section("Reflectors");
    angle(
        form,
        "Strike",
        360,
        settings.part(CdpSettings::strike, (old, degrees) -> old.withAttitude(degrees, old.dip())));
    angle(
        form,
        "Dip",
        90,
        settings.part(CdpSettings::dip, (old, degrees) -> old.withAttitude(old.strike(), degrees)));
    form.note(
        "The dip is to the right of the strike. Only reflectors of this attitude come out in their places.");
    form.row(
        "Wave",
        Controls.choice(
            "Wave",
            List.of(false, true),
            converted -> converted ? "P-S" : "P-P",
            settings.part(
                CdpSettings::converted, (old, shear) -> old.withWave(old.vp(), old.vs(), shear))));
    form.row(
        "P, S (m/s)",
        Controls.number(
            "P velocity",
            5,
            settings.part(CdpSettings::vp, (old, p) -> old.withWave(p, old.vs(), old.converted()))),
        Controls.number(
            "S velocity",
            5,
            settings.part(
                CdpSettings::vs, (old, s) -> old.withWave(old.vp(), s, old.converted()))));
    form.row(
        "Bin (m)",
        Controls.number("Bin", 4, settings.part(CdpSettings::bin, CdpSettings::withBin)));
    form.section("Into the scene");
    Path folder = services.sourcesFolder();
    Button sections =
        Controls.button(
            "Add sections",
            () ->
                add(
                    services,
                    study.get(),
                    image.getValue(),
                    (shown, writer, progress) -> {
                      List<Layer> layers = new ArrayList<>();
                      for (CdpTransform.Profile profile : shown.profiles()) {
                        progress.report((double) layers.size() / shown.profiles().size());
                        layers.add(
                            writer.write(
                                folder,
                                "CDP " + profile.image().name(),
                                shown.transform().section(profile),
                                Progress.NONE));
                      }
                      // One scale lets them be compared, and makes one legend.
                      return layers.stream()
                          .map(layer -> layer.withStyle(layers.get(0).style()))
                          .toList();
                    }));
    Button volume =
        Controls.button(
            "Add volume",
            () ->
                add(
                    services,
                    study.get(),
                    image.getValue(),
                    (shown, writer, progress) ->
                        List.of(
                            writer.write(
                                folder,
                                "CDP volume",
                                shown.transform().volume(progress.stage(0, 0.7)),
                                progress.stage(0.7, 1)))));
    form.wide(new HBox(6, sections, volume));
    form.section("Contacts");
    Label contacts = Form.wrapped("");
    contacts.setId("cdp-contacts");
    form.wide(contacts);
    Label notes = form.note("");
    study.watch(
        now -> {
          contacts.setText(describe(now, services.workspace().project()));
          notes.setText(image.getValue().map(shown -> String.join(" ", shown.notes())).orElse(""));
          Stream.of(sections, volume)
              .forEach(button -> button.setDisable(image.getValue().isEmpty()));
        });
    return form;
  }

  private static void angle(Form form, String name, double most, Bound<Double> degrees) {
    NumberField typed = Controls.number(name, 3, degrees);
    typed.setPrefColumnCount(3);
    typed.setId("cdp-" + name.toLowerCase(Locale.ROOT));
    form.row(name + " (°)", Controls.slider(name, 0, most, degrees), typed);
  }

  private static void add(
      Services services, CdpStudy study, Optional<CdpImage> image, Making making) {
    Project project = services.workspace().project();
    image.ifPresent(
        shown ->
            project
                .layer(study.gatherLayer())
                .ifPresent(
                    source -> {
                      ComputedLayer writer =
                          new ComputedLayer(
                              source.withHanging(
                                  new Hanging(
                                      shown.transform().datum(), Hanging.DEFAULT.velocity())),
                              List.of(
                                  "CDP transform of "
                                      + shown
                                          .transform()
                                          .settings()
                                          .words()
                                          .replace("°", " degrees")),
                              project.crs());
                      services
                          .tasks()
                          .run(
                              "CDP transform",
                              progress -> making.make(shown, writer, progress),
                              layers ->
                                  services
                                      .workspace()
                                      .edit(
                                          "Add the CDP transform",
                                          now ->
                                              now.withLayers(
                                                  Stream.concat(
                                                          now.layers().stream(), layers.stream())
                                                      .toList())));
                    }));
  }

  /** Where each contact, carried along strike and dip, cuts the wells. */
  private static String describe(CdpStudy study, Project project) {
    if (study.contacts().isEmpty()) {
      return "Click a reflection to carry it along strike to the other profiles and to the wells.";
    }
    List<Well> wells =
        project.layers().stream()
            .flatMap(layer -> Wells.of(layer).stream())
            .filter(Well::positioned)
            .toList();
    return IntStream.range(0, study.contacts().size())
        .mapToObj(
            k -> {
              Reflector plane = study.settings().through(study.contacts().get(k));
              String cuts =
                  wells.stream()
                      .flatMap(
                          well ->
                              cut(well, plane).stream()
                                  .mapToObj(
                                      depth ->
                                          well.name() + " at " + Figures.fixed(depth, 0) + " m"))
                      .collect(Collectors.joining(", "));
              return CdpStudy.nameOf(k)
                  + (cuts.isEmpty() ? " cuts no well." : " cuts " + cuts + ".");
            })
        .collect(Collectors.joining("\n"));
  }

  private static OptionalDouble cut(Well well, Reflector plane) {
    double side = plane.heightOf(well.head());
    int steps = 4000;
    return IntStream.rangeClosed(1, steps)
        .mapToDouble(k -> well.totalDepth() * k / steps)
        .filter(depth -> plane.heightOf(well.pointAt(depth)) * side <= 0)
        .findFirst();
  }
}
