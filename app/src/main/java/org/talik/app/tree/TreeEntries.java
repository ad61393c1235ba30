package org.talik.app.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;
import org.talik.model.data.Study;
import org.talik.model.data.Unavailable;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.model.style.WellStyle;
import org.talik.render.workspace.Selection;

/** The rows that a project makes in the data tree. */
final class TreeEntries {
  private static final String NO_POSITION = "Its position is unknown. Give one in the inspector.";

  private record Kind(String name, String heading, Ikon icon) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("grid", "Terrain", MaterialDesignT.TERRAIN),
          new Kind("points", "Terrain", MaterialDesignD.DOTS_HEXAGON),
          new Kind("image", "Terrain", MaterialDesignI.IMAGE_OUTLINE),
          new Kind("volume", "Seismic", MaterialDesignC.CUBE_OUTLINE),
          new Kind("traces", "Seismic", MaterialDesignW.WAVEFORM),
          new Kind("ert-model", "Sections", MaterialDesignG.GRID),
          new Kind("horizon", "Interpretation", MaterialDesignW.WAVES),
          new Kind("fault", "Interpretation", MaterialDesignS.SLASH_FORWARD),
          new Kind("line", "Interpretation", MaterialDesignV.VECTOR_POLYLINE),
          new Kind("wells", "Boreholes", MaterialDesignA.ARROW_EXPAND_DOWN),
          new Kind(
              Study.Shelf.CORRELATION.name(), "Correlation", MaterialDesignC.CHART_SCATTER_PLOT),
          new Kind(Study.Shelf.SURVEYS.name(), "Surveys", MaterialDesignV.VECTOR_SQUARE),
          new Kind(Study.Shelf.FIELD_DATA.name(), "Field data", MaterialDesignC.CHART_LINE),
          new Kind(
              Study.Shelf.INTERPRETATION.name(), "Interpretation", MaterialDesignC.CROSSHAIRS));

  private TreeEntries() {}

  static List<TreeEntry> of(Project project) {
    return KINDS.stream()
        .map(Kind::heading)
        .distinct()
        .map(
            heading ->
                heading(
                    heading,
                    project.layers().stream()
                        .filter(layer -> kindOf(layer).heading().equals(heading))
                        .toList()))
        .filter(entry -> !entry.children().isEmpty())
        .toList();
  }

  private static Kind kindOf(Layer layer) {
    String name = layer.data() instanceof Study study ? study.shelf().name() : layer.data().kind();
    return KINDS.stream().filter(kind -> kind.name().equals(name)).findFirst().orElse(KINDS.get(0));
  }

  private static TreeEntry heading(String text, List<Layer> layers) {
    boolean shown = layers.stream().anyMatch(Layer::visible);
    UnaryOperator<Project> toggle =
        project ->
            project.withLayers(
                project.layers().stream()
                    .map(
                        layer ->
                            kindOf(layer).heading().equals(text)
                                ? layer.withVisible(!shown)
                                : layer)
                    .toList());
    return new TreeEntry(
        text,
        text,
        null,
        null,
        shown,
        "",
        "",
        toggle,
        layers.stream().map(TreeEntries::layer).toList());
  }

  private static TreeEntry layer(Layer layer) {
    String doubt =
        layer.data() instanceof Unavailable missing
            ? missing.reason()
            : layer.positioned() ? "" : NO_POSITION;
    return new TreeEntry(
        layer.id(),
        layer.name(),
        kindOf(layer).icon(),
        Selection.of(layer),
        layer.visible(),
        layer.synthetic() ? "synthetic" : "",
        doubt,
        project -> project.changing(layer.id(), now -> now.withVisible(!now.visible())),
        parts(layer));
  }

  private static List<TreeEntry> parts(Layer layer) {
    if (layer.data() instanceof Volume volume && layer.style() instanceof VolumeStyle style) {
      return IntStream.range(0, style.slices().size())
          .mapToObj(
              position -> {
                Slice slice = style.slices().get(position);
                return part(
                    layer,
                    Integer.toString(position),
                    SliceNames.of(volume, slice),
                    slice.visible(),
                    "",
                    style.withSlice(position, slice.withVisible(!slice.visible())));
              })
          .toList();
    }
    if (layer.data() instanceof WellSet set && layer.style() instanceof WellStyle style) {
      return set.wells().stream()
          .map(
              well -> {
                List<String> hidden = new ArrayList<>(style.hiddenWells());
                boolean shown = !hidden.remove(well.name());
                if (shown) {
                  hidden.add(well.name());
                }
                return part(
                    layer,
                    well.name(),
                    well.name(),
                    shown,
                    well.positioned() ? "" : NO_POSITION,
                    style.withHiddenWells(List.copyOf(hidden)));
              })
          .toList();
    }
    return List.of();
  }

  private static TreeEntry part(
      Layer layer, String part, String text, boolean shown, String doubt, LayerStyle toggled) {
    return new TreeEntry(
        layer.id() + "/" + part,
        text,
        null,
        new Selection(layer.id(), part),
        shown,
        "",
        doubt,
        project -> project.changing(layer.id(), now -> now.withStyle(toggled)),
        List.of());
  }
}
