package org.talik.app.section;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.inspector.WellPanel;
import org.talik.model.data.Dataset;
import org.talik.model.data.Study;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.Slice;
import org.talik.render.composite.CompositeBoard;
import org.talik.render.text.Figures;

/** The settings of a composite section. */
final class CompositeForm {
  private static final String NONE = "";

  private final Form form = new Form();
  private final Bound<Project> project;
  private final Bound<Composite> composite;
  private final Bound<Composite.Setup> setup;

  CompositeForm(Bound<Project> project, Layer shown, CompositeBoard board) {
    this.project = project;
    Bound<Layer> layer =
        project.part(
            now -> now.layer(shown.id()).orElse(shown),
            (now, changed) -> now.changing(shown.id(), old -> Composites.labelled(changed, now)));
    composite = layer.part(now -> (Composite) now.data(), Layer::withData);
    setup = composite.part(Composite::setup, Composite::withSetup);

    form.row("Name", Controls.text("Section name", layer.part(Layer::name, Layer::withName)));
    addLine();
    form.row(
        "Layout",
        Controls.choice(
            "Layout",
            List.of(false, true),
            stacked -> stacked ? "Stacked" : "Blended",
            setup.part(Composite.Setup::stacked, Composite.Setup::withStacked)));
    if (!setup.get().stacked()) {
      layerChoice(
          "Swipe",
          composite.get().members().stream().map(Composite.Member::layerId),
          setup.part(Composite.Setup::swipedId, Composite.Setup::withSwipedId));
    }
    form.wide(Controls.toggle("Curtain in 3D", layer.part(Layer::visible, Layer::withVisible)));
    new MemberRows(form, project, composite).add();
    addSurroundings(board);
    addBoundaries(board);
  }

  /** All that decides which controls there are. While it holds, they only refresh. */
  static List<?> structureOf(Project project, Composite composite) {
    return List.of(
        project.layers().stream()
            .filter(layer -> !(layer.data() instanceof Study))
            .map(layer -> List.of(layer.id(), layer.name(), layer.data()))
            .toList(),
        kindOf(composite.line()),
        composite.members().stream()
            .map(member -> List.of(member.layerId(), member.look()))
            .toList(),
        composite.boundaries().size(),
        composite.setup().stacked());
  }

  Form form() {
    return form;
  }

  /** A line without the number of its slice. */
  private static Composite.Line kindOf(Composite.Line line) {
    Slice slice = line.slice();
    return slice == null
        ? line
        : new Composite.Line(line.layerId(), new Slice(slice.direction(), 0, true));
  }

  private void addLine() {
    List<Composite.Line> lines = Composites.lines(project.get());
    Bound<Composite.Line> line = composite.part(Composite::line, Composite::withLine);
    form.row(
        "Along",
        Controls.choice(
            "Line",
            lines,
            this::titleOf,
            line.part(
                now ->
                    lines.stream()
                        .filter(one -> kindOf(one).equals(kindOf(now)))
                        .findFirst()
                        .orElse(now),
                (old, chosen) -> chosen)));
    Slice slice = line.get().slice();
    Dataset data = project.get().layer(line.get().layerId()).map(Layer::data).orElse(null);
    if (slice != null && data instanceof Volume volume) {
      LineRange range =
          slice.direction() == SliceDirection.INLINE
              ? volume.grid().inlines()
              : volume.grid().crosslines();
      form.row(
          nameOf(slice),
          Controls.number(
              "Line number",
              9,
              line.part(
                  now ->
                      (double)
                          range.numberAt(Objects.requireNonNullElse(now.slice(), slice).index()),
                  (now, number) ->
                      new Composite.Line(now.layerId(), slice.withIndex(indexOf(number, range))))));
    }
  }

  private static int indexOf(double number, LineRange range) {
    return IntStream.range(0, range.count())
        .filter(index -> range.numberAt(index) == number)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The lines run from "
                        + range.first()
                        + " to "
                        + range.last()
                        + " by "
                        + range.step()
                        + "."));
  }

  private String titleOf(Composite.Line line) {
    Slice slice = line.slice();
    return (slice == null ? "" : nameOf(slice) + " of ") + nameOf(line.layerId());
  }

  private static String nameOf(Slice slice) {
    return slice.direction() == SliceDirection.INLINE ? "Inline" : "Crossline";
  }

  private String nameOf(String id) {
    return id.isEmpty() ? "None" : project.get().layer(id).map(Layer::name).orElse("Removed layer");
  }

  private void layerChoice(String label, Stream<String> ids, Bound<String> chosen) {
    form.row(
        label,
        Controls.choice(label, Stream.concat(Stream.of(NONE), ids).toList(), this::nameOf, chosen));
  }

  private void addSurroundings(CompositeBoard board) {
    form.section("Frame");
    form.row(
        "Layers within (m)",
        Controls.number(
            "Layers within", 6, setup.part(Composite.Setup::reach, Composite.Setup::withReach)));
    form.row(
        "Wells within (m)",
        Controls.number(
            "Wells within",
            6,
            setup.part(Composite.Setup::wellReach, Composite.Setup::withWellReach)));
    layerChoice(
        "Terrain",
        project.get().layers().stream()
            .filter(layer -> layer.data() instanceof Surface)
            .map(Layer::id),
        setup.part(Composite.Setup::terrainId, Composite.Setup::withTerrainId));
    form.row(
        "Vertical scale",
        Controls.choice(
            "Vertical scale",
            List.of(0.0, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 50.0),
            times -> times == 0 ? "Fill the view" : "×" + Figures.brief(times),
            setup.part(Composite.Setup::exaggeration, Composite.Setup::withExaggeration)));
    form.wide(
        Controls.toggle(
            "Crop to the present zoom",
            setup.part(
                now -> now.crop() != null,
                (now, on) -> now.withCrop(board.inView().filter(crop -> on).orElse(null)))));
    for (Layer layer : project.get().layers()) {
      if (layer.data() instanceof WellSet set) {
        form.section(layer.name());
        WellPanel.addLogs(form, set, MemberRows.layerOf(project, layer));
        if (set.wells().stream().anyMatch(well -> !well.curves().isEmpty())) {
          MemberRows.addRange(form, MemberRows.layerOf(project, layer));
        }
      }
    }
  }

  private void addBoundaries(CompositeBoard board) {
    form.section("Boundaries");
    List<Composite.Boundary> all = composite.get().boundaries();
    for (int k = 0; k < all.size(); k++) {
      int index = k;
      Bound<Composite.Boundary> boundary =
          composite.part(
              now -> (index < now.boundaries().size() ? now.boundaries() : all).get(index),
              (now, changed) -> now.changingBoundary(index, old -> changed));
      TextField name =
          Controls.text(
              "Name boundary " + (k + 1),
              boundary.part(
                  Composite.Boundary::name,
                  (now, text) -> new Composite.Boundary(text, now.distance())));
      NumberField distance =
          Controls.number(
              "Move boundary " + (k + 1),
              7,
              boundary.part(
                  Composite.Boundary::distance,
                  (now, along) -> new Composite.Boundary(now.name(), along)));
      distance.setPrefColumnCount(4);
      distance.setMinWidth(Region.USE_PREF_SIZE);
      name.setPrefColumnCount(5);
      Button remove = Controls.removeButton("Remove this boundary");
      remove.setId("remove-boundary-" + (k + 1));
      remove.setOnAction(
          event -> composite.edit("Remove a boundary", now -> now.removingBoundary(index)));
      HBox row = new HBox(6, name, distance, new Label("m"), remove);
      row.setAlignment(Pos.CENTER_LEFT);
      HBox.setHgrow(name, Priority.ALWAYS);
      form.wide(row);
    }
    Button add =
        Controls.button(
            "Add a boundary",
            () ->
                board
                    .middle()
                    .ifPresent(
                        middle ->
                            composite.edit("Add a boundary", now -> now.addingBoundary(middle))));
    add.disableProperty().bind(board.lineProperty().isNull());
    form.wide(add);
  }
}
