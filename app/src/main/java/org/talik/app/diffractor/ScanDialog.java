package org.talik.app.diffractor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.model.data.Volume;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.processing.diffractor.DiffractorScan;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;

/** Asks for a box, scans it, and adds the volume of scores and the candidates. */
final class ScanDialog {
  private static final String VOLUME = "Diffractor scan";

  private record Outcome(DiffractorScan.Result result, Layer volume) {}

  private ScanDialog() {}

  static void show(Desk desk) {
    Extent holes = desk.receivers();
    if (holes.isEmpty()) {
      desk.problem.setText(
          "A scan needs gathers. Choose them below, or wait until they are ready.");
      return;
    }
    desk.problem.setText("");
    double reach = Math.max(1, 0.7 * (holes.maxZ() - holes.minZ()));
    double round = Ticks.stepAtLeast(reach / 100);
    double[] ends = {
      holes.minX() - reach,
      holes.maxX() + reach,
      holes.minY() - reach,
      holes.maxY() + reach,
      holes.minZ() - reach / 2,
      holes.centre().z()
    };
    List<NumberField> fields =
        Arrays.stream(ends)
            .mapToObj(end -> new NumberField(round * Math.rint(end / round)))
            .toList();
    Form form = new Form();
    form.setPrefWidth(400);
    Label about =
        Form.wrapped(
            "Stacks every gather along the P-P and P-S times and polarizations of each place in a box. The time it takes grows with the box.");
    // The dialog is sized before the text wraps, which would push the last row out of sight.
    about.setMinHeight(56);
    form.wide(about);
    List<String> names = List.of("Easting (m)", "Northing (m)", "Elevation (m)");
    for (int axis = 0; axis < 3; axis++) {
      fields.get(2 * axis).setId("box-from-" + axis);
      fields.get(2 * axis + 1).setId("box-to-" + axis);
      form.row(names.get(axis), fields.get(2 * axis), new Label("to"), fields.get(2 * axis + 1));
    }
    FormDialog dialog = new FormDialog(desk.services.window(), "Scan for diffractors", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept("Scan", () -> boxOf(fields), box -> scan(desk, box));
    dialog.show();
  }

  private static Extent boxOf(List<NumberField> fields) {
    double[] ends =
        fields.stream().mapToDouble(field -> field.required("each side of the box")).toArray();
    return Extent.EMPTY.including(ends[0], ends[2], ends[4]).including(ends[1], ends[3], ends[5]);
  }

  private static void scan(Desk desk, Extent box) {
    Services services = desk.services;
    List<GroundMotion> gathers = desk.gathers.get();
    WaveSpeeds speeds = desk.study.get().speeds();
    Layer source =
        desk.gatherLayers()
            .get(0)
            .withHanging(new Hanging(box.maxZ(), Hanging.DEFAULT.velocity()))
            .withSynthetic(desk.isSynthetic());
    String step =
        "Diffractor scan of "
            + gathers.size()
            + " gathers with P and S velocities "
            + speeds.strata().stream()
                .map(layer -> Figures.brief(layer.vp()) + "/" + Figures.brief(layer.vs()))
                .collect(Collectors.joining(", "))
            + " m/s";
    ComputedLayer computed =
        new ComputedLayer(source, List.of(step), services.workspace().project().crs());
    Path folder = services.sourcesFolder();
    services
        .tasks()
        .run(
            "Scanning",
            progress -> {
              DiffractorScan.Result result =
                  DiffractorScan.scan(gathers, speeds, box, progress.stage(0, 0.95));
              return new Outcome(
                  result,
                  styled(
                      computed.write(folder, VOLUME, result.scores(), progress.stage(0.95, 1)),
                      result.candidates().get(0)));
            },
            outcome -> {
              services
                  .workspace()
                  .edit(
                      "Scan",
                      project ->
                          project
                              .adding(outcome.volume())
                              .changing(
                                  desk.layerId,
                                  layer ->
                                      layer.withData(
                                          ((DiffractorStudy) layer.data())
                                              .withCandidates(outcome.result().candidates()))));
              outcome.result().warnings().forEach(services.messages()::warn);
            },
            desk.problem::setText,
            () -> {});
  }

  /** Its level slice passes through the best candidate, and its colours run from noise to that. */
  private static Layer styled(Layer layer, Candidate best) {
    Volume volume = (Volume) layer.data();
    Point2 bin = volume.grid().lattice().toIndices(best.position().x(), best.position().y());
    return layer.withStyle(
        new VolumeStyle(
            new ColourScale("magma", 1, Math.max(2, best.score()), false, false),
            List.of(
                new Slice(SliceDirection.INLINE, (int) Math.round(bin.x()), false),
                new Slice(SliceDirection.CROSSLINE, (int) Math.round(bin.y()), false),
                new Slice(
                    SliceDirection.HORIZONTAL,
                    (int) Math.round(layer.hanging().indexAt(volume.axis(), best.position().z())),
                    true))));
  }
}
