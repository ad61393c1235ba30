package org.talik.app.vsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.cdp.CdpStudy;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.processing.diffractor.GroundMotions;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;

/** The CDP transform of every gather, side by side as seen along strike. */
final class CdpView implements ToolView {
  private static final String HINT =
      "Click to mark a contact, click its line to remove it · wheel zooms, drag pans, right-click shows all · click a title to enlarge";
  private static final double NEAR_PIXELS = 5;

  private record Input(Traces traces, double vp, double vs) {}

  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<CdpStudy> study;
  private final GatherWall wall;
  private final Latest computing;
  private final ObjectProperty<Optional<CdpImage>> image =
      new SimpleObjectProperty<>(Optional.empty());
  private final Node controls;
  private volatile Map.@Nullable Entry<Input, GroundMotions> prepared;
  private List<?> asked = List.of();
  private boolean synthetic;
  private boolean inFront;

  CdpView(Services services, String layerId) {
    this.services = services;
    study = Bound.study(services, refresher, layerId, CdpStudy.class);
    computing = new Latest(services.tasks());
    wall = new GatherWall(services.workspace().darkProperty(), this::hover, this::click);
    wall.setId("cdp-wall");
    wall.showMessage("Transforming the gathers…");
    controls = CdpForm.create(services, study, image);
  }

  @Override
  public Node content() {
    return wall;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    inFront = true;
    Optional<Layer> source =
        project.layer(study.get().gatherLayer()).filter(found -> found.data() instanceof Traces);
    CdpSettings settings = study.get().settings();
    List<?> wanted = List.of(source.map(Layer::data), settings);
    synthetic = layer.synthetic();
    if (!wanted.equals(asked)) {
      asked = wanted;
      if (source.isEmpty()) {
        computing.cancel();
        fail("The layer of gathers is no longer in the project.");
      } else {
        Input input = new Input((Traces) source.get().data(), settings.vp(), settings.vs());
        computing.ask(
            progress -> CdpImage.of(motions(input, progress), settings, progress),
            made -> {
              image.set(Optional.of(made));
              wall.show(made.panels(), made.depths());
              refresh();
            },
            this::fail);
      }
    }
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
  }

  private GroundMotions motions(Input input, Progress progress) {
    Map.Entry<Input, GroundMotions> known = prepared;
    if (known == null || !known.getKey().equals(input)) {
      known =
          Map.entry(
              input,
              GroundMotions.of(
                  List.of(input.traces()), WaveSpeeds.constant(input.vp(), input.vs()), progress));
      prepared = known;
    }
    return known.getValue();
  }

  private void fail(String message) {
    image.set(Optional.empty());
    wall.showMessage(message);
    refresh();
  }

  private void refresh() {
    refresher.refresh();
    List<Point3> contacts = study.get().contacts();
    image
        .get()
        .ifPresent(
            shown ->
                wall.setOverlay(
                    (panel, ink, frame, theme) -> shown.paintOver(panel, ink, frame, contacts),
                    theme ->
                        Stream.concat(
                                CdpImage.KEYS.stream(),
                                Stream.of(new Key("Synthetic data", Color.TRANSPARENT))
                                    .filter(key -> synthetic))
                            .toList()));
    showInScene(List.of());
  }

  private void showInScene(List<Symbol> underMouse) {
    if (inFront) {
      services
          .workspace()
          .symbolsProperty()
          .set(
              Stream.concat(
                      image.get().stream()
                          .flatMap(shown -> shown.symbols(study.get().contacts()).stream()),
                      underMouse.stream())
                  .toList());
    }
  }

  private void hover(Optional<GatherWall.Place> place) {
    if (inFront) {
      services.workspace().hintProperty().set(place.isPresent() ? HINT : "");
      showInScene(
          place.flatMap(over -> image.get().map(shown -> shown.symbolsAt(over))).orElse(List.of()));
    }
  }

  private void click(GatherWall.Place place) {
    image
        .get()
        .ifPresent(
            shown -> {
              Point3 point = shown.pointAt(place);
              Frame frame = place.pointer().frame();
              Reflector plane = shown.transform().settings().through(point);
              double dip = Math.toRadians(plane.dip());
              double near =
                  NEAR_PIXELS
                      * Math.hypot(
                          Math.cos(dip) * (frame.valueY(1) - frame.valueY(0)),
                          Math.sin(dip) * (frame.valueX(1) - frame.valueX(0)));
              List<Point3> contacts = new ArrayList<>(study.get().contacts());
              boolean removed =
                  contacts.removeIf(contact -> Math.abs(plane.heightOf(contact)) < near);
              if (!removed) {
                contacts.add(point);
              }
              study.edit(
                  removed ? "Remove a contact" : "Mark a contact",
                  now -> now.withContacts(contacts));
            });
  }
}
