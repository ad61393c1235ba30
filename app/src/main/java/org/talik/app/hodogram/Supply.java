package org.talik.app.hodogram;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.talik.app.task.Latest;
import org.talik.app.task.RunningTask;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.RawRecords;
import org.talik.processing.orientation.ToolPlace;

/** Keeps the desk's gather and the shots' estimates in step with the project. */
final class Supply {
  final ObservableList<Shot> shots = FXCollections.observableArrayList();
  final ObjectProperty<@Nullable Shot> shot = new SimpleObjectProperty<>();

  /** Why there is no gather. */
  final StringProperty problem = new SimpleStringProperty("Reading the gather…");

  /** Why there are no estimates. */
  final StringProperty unestimated = new SimpleStringProperty("");

  private final Desk desk;
  private final Latest preparing;
  private Map<ToolPlace, LevelOrientation> estimates = Map.of();
  private List<Shot> estimated = List.of();
  private List<Layer> known = List.of();
  private @Nullable RunningTask estimating;
  private volatile @Nullable Read read;
  private boolean placed;

  private record Read(Shot shot, boolean withoutHum, Gather gather) {}

  Supply(Desk desk) {
    this.desk = desk;
    preparing = new Latest(desk.services.tasks());
    Stream.of(shot, desk.frame, desk.withoutHum)
        .forEach(value -> value.addListener((property, before, now) -> prepare()));
  }

  void follow(Project project, Layer own) {
    List<Layer> records =
        project.layers().stream().filter(layer -> layer.data() instanceof Traces).toList();
    if (records.equals(known)) {
      return;
    }
    TraceTable headers = ((Traces) own.data()).headers();
    if (known.isEmpty()) {
      desk.withoutHum.set(
          !headers.has(TraceField.FIRST_BREAK)
              && !headers.has(TraceField.AXIS_X)
              && headers.has(TraceField.SOURCE_X));
    }
    known = records;
    List<Layer> sharing = Orientations.sharingLevels(project, own);
    List<Layer> ownFirst = Stream.concat(Stream.of(own), sharing.stream()).distinct().toList();
    List<Layer> others = Orientations.withoutCopies(ownFirst);
    List<Shot> offered =
        Shot.allOf(
            sharing.stream().filter(layer -> layer.equals(own) || others.contains(layer)).toList());
    Shot before = shot.get();
    shots.setAll(offered);
    shot.set(
        offered.stream()
            .filter(one -> before != null && one.isSame(before))
            .findFirst()
            .or(() -> offered.stream().filter(one -> one.layerId().equals(own.id())).findFirst())
            .orElse(null));
    List<Layer> evidence = Orientations.withoutCopies(sharing);
    estimate(
        Shot.allOf(evidence.isEmpty() ? List.of(own) : evidence).stream()
            .map(Shot::unoriented)
            .toList());
  }

  void step(int direction) {
    int index = shots.indexOf(shot.get()) + direction;
    if (index >= 0 && index < shots.size()) {
      shot.set(shots.get(index));
    }
  }

  private void estimate(List<Shot> wanted) {
    if (wanted.equals(estimated)) {
      return;
    }
    if (estimating != null) {
      estimating.cancel();
    }
    estimated = wanted;
    estimates = Map.of();
    unestimated.set("Measuring the direct waves…");
    estimating =
        desk.services
            .tasks()
            .run(
                "Orienting the tools",
                progress -> Orientations.estimate(wanted, progress),
                found -> {
                  estimates = found.levels();
                  unestimated.set(sentence(found.lack()));
                  prepare();
                },
                message -> unestimated.set(sentence(message)),
                () -> {
                  if (wanted.equals(estimated)) {
                    unestimated.set(
                        "Orienting was cancelled. Close this tab and open it again to go on.");
                  }
                });
  }

  private void prepare() {
    Shot wanted = shot.get();
    if (wanted == null) {
      return;
    }
    Station.Frame frame = desk.frame.get();
    boolean withoutHum = desk.withoutHum.get();
    Map<ToolPlace, LevelOrientation> found = estimates;
    preparing.ask(
        progress -> Spread.of(gather(wanted, withoutHum, progress), frame, found),
        this::deliver,
        message -> {
          problem.set(sentence(wanted.name() + ": " + message));
          desk.spread.set(null);
        });
  }

  private Gather gather(Shot wanted, boolean withoutHum, Progress progress) {
    Read last = read;
    if (last == null
        || last.withoutHum() != withoutHum
        || !last.shot().equals(wanted.unoriented())) {
      Gather gather = wanted.read(progress);
      last =
          new Read(
              wanted.unoriented(), withoutHum, withoutHum ? RawRecords.withoutHum(gather) : gather);
      read = last;
    }
    return last.gather().withHeaders(wanted.headers());
  }

  private void deliver(Spread spread) {
    double position =
        desk.station()
            .map(Station::position)
            .orElse(spread.stations().get(spread.stations().size() / 2).position());
    int level = spread.liveLevelNear(position);
    desk.spread.set(spread);
    desk.level.set(level);
    if (!placed) {
      placed = true;
      desk.window.set(new TimeWindow(Guide.FIXED, 0, spread.suitableLength()));
      desk.follow(Guide.allFor(spread, desk.services.workspace().project()).get(0));
    }
  }

  private static String sentence(String words) {
    return words.endsWith(".") ? words : words + ".";
  }
}
