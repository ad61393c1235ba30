package org.talik.app.diffractor;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.talik.app.task.Latest;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point3;
import org.talik.processing.diffractor.BodyWaves;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.diffractor.GroundMotions;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.plot.Scale;

/** Keeps the wall's gathers in step with the study's layers, its velocities and the display. */
final class GatherSupply {
  /** How far above the noise, in multiples of it, an event is drawn white. */
  private static final double FULL_STRENGTH = 1.2;

  /** The direction of motion that the gathers show. */
  enum Direction {
    STRENGTH("Envelope of all"),
    DOWN("Down"),
    RADIAL("Away from the shot"),
    TRANSVERSE("Across the shot line"),
    NORTH("North"),
    EAST("East");

    private final String label;

    Direction(String label) {
      this.label = label;
    }

    String label() {
      return label;
    }

    Vector3D at(Point3 source, Point3 receiver) {
      double azimuth =
          Math.toDegrees(Math.atan2(receiver.x() - source.x(), receiver.y() - source.y()));
      return switch (this) {
        case STRENGTH, DOWN -> Vector3D.MINUS_K;
        case RADIAL -> ToolFrame.level(azimuth);
        case TRANSVERSE -> ToolFrame.level(azimuth + 90);
        case NORTH -> Vector3D.PLUS_J;
        case EAST -> Vector3D.PLUS_I;
      };
    }
  }

  private record Input(List<Traces> records, List<String> names, WaveSpeeds speeds) {
    /** A layer of one gather lends it its name. */
    List<Traces> named() {
      return IntStream.range(0, records.size())
          .mapToObj(
              k -> {
                Traces traces = records.get(k);
                TraceGeometry drawn = traces.geometry();
                return drawn.gatherCount() > 1
                    ? traces
                    : new Traces(
                        new TraceGeometry(
                            drawn.x(), drawn.y(), drawn.gatherStarts(), List.of(names.get(k))),
                        traces.axis(),
                        traces.quantity(),
                        traces.samples(),
                        traces.headers());
              })
          .toList();
    }
  }

  final ObjectProperty<Direction> direction = new SimpleObjectProperty<>(Direction.STRENGTH);
  final DoubleProperty gain = new SimpleDoubleProperty(1);
  final StringProperty notes = new SimpleStringProperty("");
  private final Map<GroundMotion, Gather> strengths = new ConcurrentHashMap<>();
  private final Desk desk;
  private final GatherWall wall;
  private final Latest painting;
  private @Nullable Input input;
  private @Nullable RunningTask preparing;

  GatherSupply(Desk desk, GatherWall wall) {
    this.desk = desk;
    this.wall = wall;
    painting = new Latest(desk.services.tasks());
    direction.addListener((property, before, now) -> paint());
    gain.addListener((property, before, now) -> paint());
  }

  void follow() {
    Input wanted =
        new Input(
            desk.gatherLayers().stream().map(layer -> (Traces) layer.data()).toList(),
            desk.gatherLayers().stream().map(Layer::name).toList(),
            desk.study.get().speeds());
    if (wanted.equals(input)) {
      return;
    }
    input = wanted;
    if (preparing != null) {
      preparing.cancel();
    }
    if (wanted.records().isEmpty()) {
      fail("Choose the layers that hold the borehole gathers, under Gathers on the right.");
      return;
    }
    fail("Preparing the gathers…");
    preparing =
        desk.services
            .tasks()
            .run(
                "Preparing the gathers",
                progress -> GroundMotions.of(wanted.named(), wanted.speeds(), progress),
                ready -> {
                  notes.set(String.join(" ", ready.notes()));
                  desk.gathers.set(ready.gathers());
                  paint();
                },
                this::fail,
                () -> {
                  if (wanted.equals(input)) {
                    fail(
                        "Preparing the gathers was cancelled. Close this tab and open it again to go on.");
                  }
                });
  }

  private void fail(String message) {
    painting.cancel();
    strengths.clear();
    notes.set("");
    desk.gathers.set(List.of());
    wall.showMessage(message);
  }

  private void paint() {
    List<GroundMotion> gathers = desk.gathers.get();
    if (gathers.isEmpty()) {
      return;
    }
    Direction shown = direction.get();
    WaveSpeeds speeds = desk.study.get().speeds();
    TraceLook look =
        new TraceLook(
            shown == Direction.STRENGTH ? TraceLook.Mode.GREY : TraceLook.Mode.AUTOMATIC,
            gain.get(),
            true);
    Scale times =
        Scale.linear(
            "Time (ms)",
            1000
                * gathers.stream()
                    .mapToDouble(gather -> gather.sampling().last())
                    .max()
                    .orElseThrow(),
            1000
                * gathers.stream()
                    .mapToDouble(gather -> gather.sampling().first())
                    .min()
                    .orElseThrow());
    painting.ask(
        progress -> gathers.stream().map(gather -> panel(gather, shown, look, speeds)).toList(),
        panels -> wall.show(panels, times),
        wall::showMessage);
  }

  private GatherWall.Panel panel(
      GroundMotion gather, Direction direction, TraceLook look, WaveSpeeds speeds) {
    double[] elevations = gather.receivers().stream().mapToDouble(Point3::z).toArray();
    GatherPicture picture =
        direction == Direction.STRENGTH
            ? new GatherPicture(
                strengths.computeIfAbsent(gather, key -> BodyWaves.strength(key, speeds)),
                elevations,
                look,
                DoubleStream.generate(() -> FULL_STRENGTH).limit(elevations.length).toArray())
            : new GatherPicture(
                gather.along(receiver -> direction.at(gather.source(), receiver)),
                elevations,
                look);
    return new GatherWall.Panel(
        gather.name() + (gather.hasThreeComponents() ? "" : " (one component)"),
        picture.plot("Receiver elevation (m)").x().flipped(),
        picture);
  }
}
