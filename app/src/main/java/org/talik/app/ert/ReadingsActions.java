package org.talik.app.ert;

import java.util.stream.Stream;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.app.importing.SectionPlacementDialog;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtReadings;
import org.talik.model.format.ert.ErtWriter;
import org.talik.model.project.Layer;

/** What can be done to a layer of readings as a whole. */
record ReadingsActions(Services services, String layerId) {
  private Layer layer() {
    return services.workspace().project().layer(layerId).orElseThrow();
  }

  /** Opens the inversion of these readings, starting one if there is none. */
  void invert() {
    Layer readings = layer();
    if (!((ErtReadings) readings.data()).isLine()) {
      services.messages().warn(ReadingsView.NOT_A_LINE);
      return;
    }
    Layer job =
        services.workspace().project().layers().stream()
            .filter(
                layer -> layer.data() instanceof ErtJob other && other.readingsId().equals(layerId))
            .findFirst()
            .orElseGet(
                () -> {
                  Layer fresh =
                      Layer.stored(readings.name() + " inversion", ErtJob.of(layerId))
                          .withSynthetic(readings.synthetic());
                  services.workspace().edit("New inversion", project -> project.adding(fresh));
                  return fresh;
                });
    services.tools().open(services.tools().named(ErtCommands.INVERSION).orElseThrow(), job.id());
  }

  void respace(double metres) {
    Layer layer = layer();
    ErtReadings survey = (ErtReadings) layer.data();
    try {
      ErtReadings changed = ErtGeometry.withSpacing(survey, metres, !layer.positioned());
      String note =
          "Electrode spacing changed from "
              + Numbers.format(survey.line().spacing(), 3)
              + " to "
              + Numbers.format(metres, 3)
              + " m.";
      services
          .workspace()
          .edit(
              "Change the spacing",
              project ->
                  project.changing(
                      layerId,
                      old ->
                          old.withData(changed)
                              .withAssumptions(
                                  Stream.concat(old.assumptions().stream(), Stream.of(note))
                                      .toList())));
      if (layer.positioned()) {
        services
            .messages()
            .warn(
                "The electrodes keep their places on the map. Place the line again if those came from the old spacing.");
      }
    } catch (IllegalArgumentException refused) {
      services.messages().error(String.valueOf(refused.getMessage()));
    }
  }

  void place() {
    SectionPlacementDialog.edit(services, layer());
  }

  void merge() {
    RollAlongDialog.show(services, layer());
  }

  void export(boolean forRes2DInv) {
    Layer layer = layer();
    ErtReadings survey = (ErtReadings) layer.data();
    String name =
        layer.name().replaceAll("[\\\\/:*?\"<>|]", "-") + (layer.synthetic() ? "-synthetic" : "");
    int left = forRes2DInv ? survey.readings().size() - survey.countInUse() : 0;
    services
        .prompts()
        .placeToSave("Export the readings", name + (forRes2DInv ? ".dat" : ".ohm"))
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Export the readings",
                        progress -> {
                          if (forRes2DInv) {
                            ErtWriter.res2DInv(file, name, survey);
                          } else {
                            ErtWriter.unified(file, survey);
                          }
                          return file;
                        },
                        written ->
                            services
                                .messages()
                                .inform(
                                    "Wrote "
                                        + written.getFileName()
                                        + (left == 0
                                            ? "."
                                            : ", without the "
                                                + Numbers.count(left, "removed reading")
                                                + "."))));
  }
}
