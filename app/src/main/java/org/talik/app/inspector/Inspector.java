package org.talik.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.talik.app.annotation.AnnotationList;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.tool.ToolKind;
import org.talik.model.annotation.Annotations;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellModel;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Study;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Unavailable;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.ScaledStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/** The settings of whatever is selected. */
public final class Inspector extends ScrollPane {
  private final Services services;
  private final Workspace workspace;
  private Bound.Refresher refresher = new Bound.Refresher();
  private @Nullable Subject subject;

  /** All that decides which controls there are. While it holds, they only refresh. */
  private record Subject(
      @Nullable Selection selection,
      List<String> layerIds,
      List<Dataset> data,
      boolean underALens,
      List<SliceDirection> slices,
      List<SavedView> views,
      @Nullable Crs crs) {}

  public Inspector(Services services) {
    this.services = services;
    workspace = services.workspace();
    setId("inspector");
    getStyleClass().add("bare");
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    workspace.projectProperty().addListener((property, before, project) -> follow());
    workspace.selectionProperty().addListener((property, before, selection) -> follow());
    follow();
  }

  private void follow() {
    Project project = workspace.project();
    Optional<Layer> layer = workspace.selectedLayer();
    List<SliceDirection> slices =
        layer.map(Layer::style).orElse(null) instanceof VolumeStyle style
            ? style.slices().stream().map(Slice::direction).toList()
            : List.of();
    Subject now =
        new Subject(
            workspace.selectionProperty().get(),
            project.layers().stream().map(Layer::id).toList(),
            workspace.snapshot().layers().stream().map(Layer::data).toList(),
            layer.filter(this::isUnderALens).isPresent(),
            slices,
            project.views(),
            project.crs());
    if (now.equals(subject)) {
      refresher.refresh();
      return;
    }
    Selection selection = now.selection();
    if (subject == null || !Objects.equals(selection, subject.selection())) {
      setVvalue(0);
    }
    subject = now;
    refresher.retire();
    refresher = new Bound.Refresher();
    Bound<Project> bound = Bound.project(services, refresher);
    Form form = new Form();
    form.getStyleClass().add("inspector-body");
    if (layer.isPresent() && selection != null) {
      addLayer(form, bound, layer.get(), selection.part());
    } else {
      ProjectPanel.add(form, bound, workspace);
    }
    setContent(form);
  }

  private void addLayer(Form form, Bound<Project> project, Layer shown, String part) {
    Bound<Layer> layer =
        project.part(
            now -> now.layer(shown.id()).orElse(shown),
            (now, changed) -> now.changing(shown.id(), old -> changed));
    LayerPanel panel = new LayerPanel(services, form, project, layer, part);
    Dataset data = shown.data();
    form.row("Name", Controls.text("Layer name", layer.part(Layer::name, Layer::withName)));
    if (data instanceof Unavailable missing) {
      AboutPanel.unavailable(panel, missing);
      return;
    }
    for (ToolKind tool : services.tools().suiting(shown)) {
      Button open = new Button(tool.title(), new FontIcon(tool.icon()));
      open.setId("open-" + tool.name());
      open.setOnAction(event -> services.tools().open(tool, shown.id()));
      form.wide(open);
    }
    if (!(data instanceof Study)) {
      form.row(
          "Opacity",
          Controls.slider("Opacity", 0, 1, layer.part(Layer::opacity, Layer::withOpacity)));
    }
    if (!shown.positioned() && !(data instanceof WellSet)) {
      form.wide(
          new Notice(
              Notice.Level.WARNING, "Its position is unknown; it lies at a stand-in position."));
    }
    if (data instanceof Volume volume) {
      SeismicPanel.volume(panel, volume);
      BlendPanel.add(panel, volume);
      VolumeBoxPanel.add(panel, volume);
    } else if (data instanceof Horizon horizon) {
      HorizonPanel.add(panel, horizon);
    } else if (data instanceof Fault fault) {
      FaultPanel.add(panel, fault);
    } else if (data instanceof Traces traces) {
      SeismicPanel.traces(panel, traces);
    } else if (data instanceof CellModel model) {
      CellPanel.add(panel, model);
    } else if (data instanceof Surface) {
      TerrainPanel.surface(panel);
    } else if (data instanceof PointCloud cloud) {
      TerrainPanel.cloud(panel, cloud);
    } else if (data instanceof WellSet wells) {
      WellPanel.add(panel, wells);
    } else if (data instanceof Annotations held) {
      AnnotationList.addTo(form, services, held);
    }

    if (!isUnderALens(shown) && shown.style() instanceof ScaledStyle) {
      form.wide(new ColourEditor(services, layer).node());
    }
    AboutPanel.add(form, shown);
  }

  /** The colours shown are then not the layer's own, and editing them would change those unseen. */
  private boolean isUnderALens(Layer shown) {
    return (shown.data() instanceof Volume || shown.data() instanceof Traces)
        && workspace
            .snapshot()
            .layer(shown.id())
            .filter(own -> own.data().equals(shown.data()))
            .isEmpty();
  }
}
