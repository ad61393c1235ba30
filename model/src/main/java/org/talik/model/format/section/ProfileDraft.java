package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Horizon;
import org.talik.model.data.WellSet;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtReadings;
import org.talik.model.file.CsvFile;
import org.talik.model.file.FileNames;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Interpolation;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/**
 * A table by distance along a line of readings, on its way into a project.
 *
 * @param lineId of the readings; null for the last in the project
 * @param fromGround whether heights count from the ground, or are elevations; for the ground
 *     itself, whether they add to its present heights
 */
public record ProfileDraft(
    Path file,
    Kind kind,
    List<Row> rows,
    List<String> warnings,
    SourceFrame frame,
    @Nullable String lineId,
    boolean fromGround)
    implements Draft {
  /** What the table holds. */
  public enum Kind {
    LOG("Resistivity log on an ERT line"),
    BOUNDARY("Boundary under an ERT line"),
    GROUND("Topography of an ERT line");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** In the file's units. Only a log has a value. */
  public record Row(double distance, double height, double value) {}

  /** The layers that it can lie along. */
  public static List<Layer> linesIn(Project project) {
    return project.layers().stream()
        .filter(layer -> layer.data() instanceof ErtReadings survey && survey.isLine())
        .toList();
  }

  public ProfileDraft along(@Nullable String line, boolean heightsFromGround) {
    return new ProfileDraft(file, kind, rows, warnings, frame, line, heightsFromGround);
  }

  @Override
  public String description() {
    return kind.label + ", " + rows.size() + " points";
  }

  @Override
  public Draft withFrame(SourceFrame changed) {
    return new ProfileDraft(file, kind, rows, warnings, changed, lineId, fromGround);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.COMPANIONS;
  }

  @Override
  public boolean needsReview(Project project) {
    return lineId == null;
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    Optional<Layer> host =
        linesIn(project).stream()
            .filter(layer -> lineId == null || layer.id().equals(lineId))
            .reduce((earlier, later) -> later);
    LengthUnit across = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
    double up = Objects.requireNonNullElse(frame.verticalUnit(), across).metres();
    List<Row> metric =
        rows.stream()
            .map(row -> new Row(row.distance * across.metres(), row.height * up, row.value))
            .sorted(
                Comparator.comparingDouble(Row::distance).thenComparingDouble(row -> -row.height))
            .toList();
    List<String> said = new ArrayList<>(warnings);
    if (lineId == null && linesIn(project).size() > 1) {
      said.add("It was put on " + host.orElseThrow().name() + ", the last of several lines.");
    }
    if (kind == Kind.GROUND) {
      return ground(
          project,
          host.orElseThrow(
              () -> new IllegalArgumentException("Import the readings before their topography.")),
          metric,
          said);
    }
    Point2 origin = project.localOrigin();
    ElectrodeLine line =
        host.map(layer -> ((ErtReadings) layer.data()).line())
            .orElseGet(
                () ->
                    new ElectrodeLine(
                        new int[] {0, 1},
                        MapPath.through(List.of(origin, new Point2(origin.x() + 1, origin.y())), 0),
                        new double[2]));
    double[] along = line.distance();
    if (host.isEmpty()) {
      said.add(
          "There is no line of readings, so it lies along the x axis from a local origin, as unplaced readings do.");
    } else if (metric.stream()
        .allMatch(row -> row.distance < along[0] || row.distance > along[along.length - 1])) {
      said.add(
          "It lies beyond the ends of " + host.get().name() + "; check the line and its spacing.");
    }
    boolean positioned = host.map(Layer::positioned).orElse(false);
    Layer layer =
        Layer.of(
                FileNames.stem(file),
                kind == Kind.LOG ? wells(line, metric, positioned) : horizon(line, metric),
                Origin.stored(List.of(file)))
            .withPositioned(positioned)
            .withAssumptions(
                List.of(
                    "Distances are along "
                        + host.map(Layer::name).orElse("the x axis")
                        + " as it lay at import, and heights are "
                        + (fromGround ? "from the ground." : "elevations.")));
    return new Imported(project.adding(layer), layer.id(), said);
  }

  private double elevationOf(Row row, ElectrodeLine line) {
    return row.height + (fromGround ? line.groundAt(row.distance) : 0);
  }

  private WellSet wells(ElectrodeLine line, List<Row> metric, boolean positioned) {
    Map<Double, List<Row>> holes =
        metric.stream()
            .collect(Collectors.groupingBy(Row::distance, TreeMap::new, Collectors.toList()));
    List<Well> wells = new ArrayList<>();
    holes.forEach(
        (distance, samples) -> {
          double head = Math.max(line.groundAt(distance), elevationOf(samples.get(0), line));
          double[] depths =
              samples.stream().mapToDouble(row -> head - elevationOf(row, line)).toArray();
          float[] values = new float[depths.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = (float) samples.get(i).value;
          }
          wells.add(
              new Well(
                  FileNames.stem(file)
                      + (holes.size() > 1 ? " at " + CsvFile.number(distance, 2) + " m" : ""),
                  line.path().pointAt(distance).at(head),
                  positioned,
                  Trajectory.VERTICAL,
                  depths[depths.length - 1],
                  List.of(new LogCurve("Resistivity", "ohm.m", depths, values)),
                  List.of(),
                  List.of(),
                  null));
        });
    return new WellSet(wells);
  }

  private Horizon horizon(ElectrodeLine line, List<Row> metric) {
    List<Point2> places = metric.stream().map(row -> line.path().pointAt(row.distance)).toList();
    Carrier carrier = new Carrier("", Domain.DEPTH, Hanging.DEFAULT);
    PickSet picks =
        PickSet.empty(
            carrier,
            new LineStations(
                places.stream().mapToDouble(Point2::x).toArray(),
                places.stream().mapToDouble(Point2::y).toArray()));
    for (int i = 0; i < metric.size(); i++) {
      picks.levels()[i] = (float) carrier.levelOf(elevationOf(metric.get(i), line));
      picks.confidence()[i] = 1;
    }
    return new Horizon(EventType.NONE, List.of(picks));
  }

  /** Distances are read off the tape, which keeps its length over the new ground. */
  private Imported ground(Project project, Layer host, List<Row> metric, List<String> said) {
    ErtReadings survey = (ErtReadings) host.data();
    ElectrodeLine line = survey.line();
    double[] tape =
        Arrays.stream(line.overGround()).map(along -> along + line.distance()[0]).toArray();
    double[] at = metric.stream().mapToDouble(Row::distance).toArray();
    double[] heights = metric.stream().mapToDouble(Row::height).toArray();
    if (at[0] > tape[0] + line.spacing()
        || at[at.length - 1] < tape[tape.length - 1] - line.spacing()) {
      said.add(
          "It does not cover all of "
              + host.name()
              + "; the ground is taken as level beyond its ends.");
    } else if (at[at.length - 1] > 1.2 * tape[tape.length - 1]) {
      said.add("It runs well beyond the end of " + host.name() + "; check the spacing of both.");
    }
    double[] elevation = new double[tape.length];
    Arrays.setAll(
        elevation,
        i -> Interpolation.clamped(at, heights, tape[i]) + (fromGround ? line.elevation()[i] : 0));
    double[] distance = ErtGeometry.horizontal(tape[0], tape, elevation);
    List<Point2> places =
        IntStream.range(0, tape.length)
            .mapToObj(
                i -> line.path().pointAt(host.positioned() ? line.distance()[i] : distance[i]))
            .toList();
    ErtReadings laid =
        ErtGeometry.laid(
            survey,
            new MapPath(
                distance,
                places.stream().mapToDouble(Point2::x).toArray(),
                places.stream().mapToDouble(Point2::y).toArray()),
            elevation);
    List<String> notes =
        Stream.concat(
                host.assumptions().stream()
                    .filter(note -> fromGround || !note.startsWith(SectionPlacer.HEIGHT)),
                Stream.of(
                    SectionPlacer.HEIGHT
                        + (fromGround ? "relief added from " : "from ")
                        + file.getFileName()
                        + "."))
            .toList();
    return new Imported(
        project.changing(host.id(), old -> old.withData(laid).withAssumptions(notes)),
        host.id(),
        said);
  }
}
