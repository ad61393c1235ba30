package org.talik.render.composite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Drawing;
import org.talik.render.ink.Align;
import org.talik.render.ink.Density;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Axes;
import org.talik.render.plot.Board;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Scale;
import org.talik.render.section.Patch;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.Relay;
import org.talik.render.section.SectionLine;
import org.talik.render.workspace.Highlight;
import org.talik.render.workspace.Workspace;

/** Shows a composite section, blended or stacked. */
public final class CompositeBoard extends Board {
  private static final double LEFT = 62;
  private static final double MARGIN = 10;

  private record Request(Project project, Layer layer, Highlight highlight) {}

  private final Workspace workspace;
  private final Relay<Request, Assembly> assemblies;
  private final Relay<List<Plate>, List<Plate.Print>> press;
  private final CompositeMouse mouse;
  private final LinkedCursor cursor;
  private final CompositeAnnotations annotations;
  private final ReadOnlyObjectWrapper<@Nullable SectionLine> line = new ReadOnlyObjectWrapper<>();
  private List<Composite.Boundary> boundaries = List.of();
  private @Nullable Assembly assembly;
  private List<Plate.Print> prints = List.of();
  private List<Pane> panes = List.of();
  private @Nullable Scale zoomAlong;
  private @Nullable Scale zoomUp;
  private double swipe = 0.5;
  private String problem = "";
  private String unreadable = "";

  public CompositeBoard(Workspace workspace, String layerId, Executor executor) {
    super(workspace.darkProperty());
    this.workspace = workspace;
    setId("composite-board");
    cursor = new LinkedCursor(workspace);
    getChildren().add(cursor.node());
    Assembler assembler = new Assembler();
    Blender blender = new Blender();
    assemblies =
        new Relay<>(
            executor,
            request -> assembler.assemble(request.project(), request.layer(), request.highlight()),
            (request, made) -> accept(made),
            (request, reason) -> refuse(reason));
    press =
        new Relay<>(
            executor,
            plates -> {
              List<Plate.Print> made = plates.stream().map(plate -> plate.print(blender)).toList();
              blender.dropUnused();
              return made;
            },
            (plates, made) -> printed(made, ""),
            (plates, reason) -> printed(List.of(), "The data could not be read: " + reason));
    mouse = new CompositeMouse(this, workspace, layerId);
    annotations = new CompositeAnnotations(this, workspace);
  }

  /** Shows a composite's layer, with the workspace's highlight. */
  public void show(Project project, Layer layer) {
    boundaries = ((Composite) layer.data()).boundaries();
    assemblies.ask(new Request(project, layer, workspace.highlightProperty().get()));
    redraw();
  }

  /** The line that is shown; null while there is none. */
  public ReadOnlyObjectProperty<@Nullable SectionLine> lineProperty() {
    return line.getReadOnlyProperty();
  }

  /** True until the picture is that of the project and the zoom. */
  public boolean isBusy() {
    return isPrinting() || isNeedsLayout();
  }

  /** Whether work for its last painting is still under way. */
  public boolean isPrinting() {
    return assemblies.isRunning() || press.isRunning();
  }

  /** Shows all of it. */
  public void fit() {
    zoom(null, null);
  }

  /** A round distance in the middle of the view; empty while nothing is shown. */
  public OptionalDouble middle() {
    return panes.stream()
        .mapToDouble(pane -> CompositeMouse.rounded(pane.frame().x().valueAt(0.5), pane.frame()))
        .findFirst();
  }

  /** The ground at a distance, or the top of the section where that is unknown. Needs a line. */
  public Point3 surfaceAt(double distance) {
    return assembly().orElseThrow().surfaceAt(distance);
  }

  /** What the sections show at the present zoom; empty while nothing is shown. */
  public Optional<Composite.Crop> inView() {
    return panes.stream()
        .filter(pane -> pane.kind() == Pane.Kind.DATA)
        .findFirst()
        .map(pane -> pane.grid(1).patch())
        .map(seen -> new Composite.Crop(seen.from(), seen.to(), seen.top(), seen.bottom()));
  }

  /** Where on the screen a distance and an elevation lie in the lowest pane. */
  public Point2D screenPointOf(double distance, double elevation) {
    return localToScreen(panes.get(panes.size() - 1).frame().pixel(distance, elevation));
  }

  /** Marks the workspace's cursor in every pane, if it is abreast of the line. */
  public void showCursor() {
    cursor.draw(assembly, panes, getWidth(), getHeight());
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    Assembly shown = assembly;
    if (shown == null) {
      panes = List.of();
      paintMessage(ink, theme, problem);
      return;
    }
    // The notes on wiggles depend on the panes' width, which the notes' own height hardly changes.
    panes = divide(shown, 0);
    Captions captions =
        new Captions(ink, theme, getWidth() - 2 * MARGIN, notes(shown), shown.legends());
    panes = divide(shown, captions.height());
    PanePainter painter = new PanePainter(ink, theme, shown);
    List<Plate> wanted = new ArrayList<>();
    boolean named = false;
    for (Pane pane : panes) {
      List<Plate> plates = Plate.of(shown, pane, Density.of(this));
      wanted.addAll(plates);
      Axes.grid(ink, pane.frame(), theme);
      paintPlates(ink, theme, pane.frame(), plates);
      painter.dress(pane, !named);
      named |= pane.kind() == Pane.Kind.DATA;
    }
    Frame last = panes.get(panes.size() - 1).frame();
    painter.foot(last);
    painter.boundaries(boundaries, panes);
    shown.swiped().ifPresent(part -> painter.swipe(last.area(), swipeX(), part.layer().name()));
    annotations.paint(ink, theme, shown, workspace.project());
    captions.paint(MARGIN, getHeight() - captions.height() - 4);
    press.ask(wanted);
    showCursor();
  }

  List<Pane> panes() {
    return panes;
  }

  Optional<Assembly> assembly() {
    return Optional.ofNullable(assembly);
  }

  List<Composite.Boundary> boundaries() {
    return boundaries;
  }

  /** NaN while there is no swipe. */
  double swipeX() {
    if (panes.isEmpty() || assembly().flatMap(Assembly::swiped).isEmpty()) {
      return Double.NaN;
    }
    Rectangle2D area = panes.get(0).frame().area();
    return Math.rint(area.getMinX() + swipe * area.getWidth());
  }

  void swipeTo(double fraction) {
    swipe = Math.max(0, Math.min(1, fraction));
    redraw();
  }

  /** Null shows all. */
  void zoom(@Nullable Scale along, @Nullable Scale up) {
    zoomAlong = along;
    zoomUp = up;
    redraw();
  }

  private List<Pane> divide(Assembly shown, double footer) {
    Patch all = shown.framed();
    double top = boundaries.isEmpty() ? 4 : PanePainter.NAMES;
    double height = Math.max(40, getHeight() - top - Axes.HEIGHT - footer - 6);
    int columns =
        shown.setup().stacked()
            ? 1
            : PanePainter.barColumns(Part.bars(shown.parts()).size(), height - Pane.HEADING);
    return Pane.divide(
        shown,
        new Rectangle2D(
            LEFT,
            top,
            Math.max(
                20, Math.floor(getWidth() - LEFT - Math.max(20, columns * ColourBar.WIDTH + 4))),
            height),
        Objects.requireNonNullElse(zoomAlong, Scale.linear("Distance (m)", all.from(), all.to())),
        Objects.requireNonNullElse(zoomUp, Scale.linear("Elevation (m)", all.bottom(), all.top())));
  }

  private List<Drawing.Note> notes(Assembly shown) {
    List<Drawing.Note> notes = new ArrayList<>(shown.provenance());
    notes.addAll(shown.notes());
    PixelGrid grid = panes.get(0).grid(Density.of(this));
    shown.parts().forEach(part -> part.wiggleNote(grid).ifPresent(notes::add));
    if (!unreadable.isEmpty()) {
      notes.add(new Drawing.Note(unreadable, true));
    }
    return notes;
  }

  private void paintPlates(Ink ink, SceneTheme theme, Frame frame, List<Plate> plates) {
    Rectangle2D area = frame.area();
    double[] edges =
        plates.size() > 1
            ? new double[] {area.getMinX(), swipeX(), area.getMaxX()}
            : new double[] {area.getMinX(), area.getMaxX()};
    for (int k = 0; k < plates.size(); k++) {
      Plate plate = plates.get(k);
      Rectangle2D side =
          new Rectangle2D(edges[k], area.getMinY(), edges[k + 1] - edges[k], area.getHeight());
      Optional<Plate.Print> ready =
          prints.stream()
              .filter(print -> print.plate().slot().equals(plate.slot()))
              .filter(print -> print.plate().line().equals(plate.line()))
              .findFirst();
      ready.ifPresent(print -> ink.clipped(side, () -> print.paint(ink, frame)));
      if (ready.isEmpty() && unreadable.isEmpty() && k == 0) {
        ink.text(
            "Reading…",
            area.getMinX() + 8,
            area.getMinY() + 12,
            Align.LEFT,
            Lettering.PLAIN,
            theme.faintText());
      }
    }
  }

  private void accept(Assembly made) {
    Assembly before = assembly;
    if (before == null
        || before.framed().from() != made.framed().from()
        || before.framed().to() != made.framed().to()
        || !Objects.equals(before.setup().crop(), made.setup().crop())) {
      fit();
    }
    if (before == null || !before.setup().swipedId().equals(made.setup().swipedId())) {
      // It starts in the middle of its layer, where there is something to compare.
      Patch all = made.framed();
      Patch own = made.swiped().map(part -> part.data().patch().within(all)).orElse(all);
      swipeTo(((own.from() + own.to()) / 2 - all.from()) / all.length());
    }
    assembly = made;
    line.set(made.line());
    redraw();
  }

  private void refuse(String reason) {
    assembly = null;
    problem = reason;
    line.set(null);
    mouse.letGo();
    fit();
  }

  private void printed(List<Plate.Print> made, String failure) {
    prints = made;
    unreadable = failure;
    redraw();
  }

  @Override
  public Optional<Ruling> ruling() {
    return panes.isEmpty() ? Optional.empty() : panes.get(panes.size() - 1).frame().ruling();
  }
}
