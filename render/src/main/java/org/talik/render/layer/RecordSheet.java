package org.talik.render.layer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.RecordStations;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;
import org.talik.render.text.Figures;

/**
 * One component of an unstacked gather, with each trace starting at its receiver. Its time is not a
 * depth, so it runs where nobody would take it for one: up into the air from a spread on the
 * ground, and sideways from a hole.
 *
 * @param traces their indices among all, in the order drawn
 * @param panel the samples as stored, from time zero on
 * @param firstRow the sample that the panel starts with
 * @param reach from a trace's foot to its end
 */
record RecordSheet(
    int[] traces, List<Point3> feet, Panel panel, int firstRow, Vector3D reach, String caption) {
  private static final int MOST_COLUMNS = 2000;
  private static final int MOST_SAMPLES = 12_000_000;
  private static final double GAP = 5;

  static RecordSheet read(Traces data, int gather, double datum, double exaggeration) {
    TraceGeometry geometry = data.geometry();
    TraceTable headers = data.headers();
    RecordStations spread = new RecordStations(geometry, headers, datum);
    int[] all =
        IntStream.range(geometry.gatherStarts()[gather], geometry.gatherEnd(gather)).toArray();
    boolean hole = Prestack.of(geometry, headers, gather) == Prestack.BOREHOLE;
    List<Component> components =
        Arrays.stream(all)
            .mapToObj(headers::component)
            .distinct()
            .sorted(
                Comparator.comparing(Component::isAuxiliary)
                    .thenComparing(part -> part != Component.VERTICAL && part != Component.DOWN))
            .toList();
    int[] chosen =
        Arrays.stream(all)
            .boxed()
            .filter(trace -> headers.component(trace) == components.get(0))
            .sorted(
                Comparator.comparingDouble(
                    trace -> hole ? headers.get(TraceField.MEASURED_DEPTH, trace, 0) : 0))
            .mapToInt(Integer::intValue)
            .toArray();
    Sampling time = data.axis().sampling();
    int firstRow =
        time.last() > 0 ? Math.min(time.nearestIndex(0), Math.max(0, time.count() - 2)) : 0;
    int rows = time.count() - firstRow;
    int columns = Math.min(chosen.length, Math.max(2, Math.min(MOST_COLUMNS, MOST_SAMPLES / rows)));
    int[] shown =
        IntStream.range(0, columns)
            .map(k -> chosen[(int) ((long) k * chosen.length / columns)])
            .toArray();
    float[] values = new float[columns * rows];
    for (int column = 0; column < columns; column++) {
      System.arraycopy(data.samples().trace(shown[column]), firstRow, values, column * rows, rows);
      if (headers.isDead(shown[column])) {
        Arrays.fill(values, column * rows, (column + 1) * rows, Float.NaN);
      }
    }
    // The traces of a midpoint gather may all name one point, and have been spread to be seen.
    boolean onePoint = Arrays.stream(shown).mapToObj(spread::receiver).distinct().count() == 1;
    List<Point3> feet =
        Arrays.stream(shown)
            .mapToObj(
                trace ->
                    onePoint
                        ? new Point3(
                            geometry.x()[trace], geometry.y()[trace], spread.receiver(trace).z())
                        : spread.receiver(trace))
            .toList();
    Extent box = feet.stream().reduce(Extent.EMPTY, Extent::including, Extent::union);
    Vector3D reach =
        hole
            ? awayFrom(spread.source(shown[0]), feet.get(0))
                .scalarMultiply(
                    0.7 * exaggeration * Math.max(box.maxZ() - box.minZ(), box.mapDiagonal()))
            : new Vector3D(0, 0, 0.4 * box.mapDiagonal() / exaggeration);
    String caption =
        "%s%s, unstacked: time runs %s from %s and is not depth"
            .formatted(
                geometry.gatherNames().get(gather),
                components.size() > 1 ? " (" + components.get(0).label() + ")" : "",
                hole ? "sideways" : "up",
                timeOf(data, firstRow));
    return new RecordSheet(shown, feet, new Panel(columns, rows, values), firstRow, reach, caption);
  }

  private static Vector3D awayFrom(Optional<Point3> source, Point3 top) {
    return source
        .map(at -> new Vector3D(top.x() - at.x(), top.y() - at.y(), 0))
        .filter(way -> way.getNorm() > 1)
        .map(Vector3D::normalize)
        .orElse(Vector3D.PLUS_I);
  }

  Drawing draw(Traces data, ColourScale scale, double exaggeration) {
    boolean pathless =
        data.headers().has(TraceField.MEASURED_DEPTH) && !data.headers().has(TraceField.RECEIVER_Z);
    List<Drawing.Note> notes =
        List.of(
            new Drawing.Note(
                caption + (pathless ? "; the hole is taken to be vertical" : ""), false));
    Extent extent = data.extent(new Hanging(feet.get(0).z(), Hanging.DEFAULT.velocity()));
    double[] steps =
        IntStream.range(1, feet.size())
            .mapToDouble(k -> stepAfter(k - 1))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return new Drawing(extent, List.of(), List.of(), List.of(), List.of());
    }
    double usual = steps[(steps.length - 1) / 2];
    Texture texture =
        PanelTexture.of(
            balanced(Math.max(Math.abs(scale.min()), Math.abs(scale.max()))),
            data.quantity(),
            scale,
            usual * steps.length,
            reach.getNorm() * (reach.getZ() > 0 ? exaggeration : 1));
    MeshBuilder mesh = new MeshBuilder();
    for (int column = 0; column + 1 < feet.size(); column++) {
      if (stepAfter(column) > 0 && stepAfter(column) <= GAP * usual) {
        int foot = mesh.vertex(vertex(texture, column, 0));
        int end = mesh.vertex(vertex(texture, column, 1));
        int nextFoot = mesh.vertex(vertex(texture, column + 1, 0));
        int nextEnd = mesh.vertex(vertex(texture, column + 1, 1));
        mesh.triangle(foot, nextFoot, nextEnd, column);
        mesh.triangle(foot, nextEnd, end, column);
      }
    }
    extent =
        feet.stream().map(foot -> along(foot, 1)).reduce(extent, Extent::including, Extent::union);
    return new Drawing(
        extent,
        List.of(Piece.unlit(mesh.build(), texture, (point, column) -> read(data, point, column))),
        List.of(
            new Legend.Bar("Balanced " + data.quantity().name().toLowerCase(Locale.ROOT), scale)),
        List.of(
            new Drawing.Marking(
                along(feet.get(feet.size() - 1), 1),
                timeOf(data, firstRow + panel.rows() - 1),
                "",
                true)),
        notes);
  }

  private static String timeOf(Traces data, int row) {
    return Figures.toStep(
            data.axis().displayValueAt(row),
            data.axis().displayPerUnit() * data.axis().sampling().step())
        + " "
        + data.axis().displayUnit();
  }

  private double stepAfter(int column) {
    return feet.get(column).vector().distance(feet.get(column + 1).vector());
  }

  private Point3 along(Point3 foot, double share) {
    return new Point3(
        foot.x() + share * reach.getX(),
        foot.y() + share * reach.getY(),
        foot.z() + share * reach.getZ());
  }

  private Vertex vertex(Texture texture, int column, double share) {
    return new Vertex(
        along(feet.get(column), share), texture.placeAt(column / (feet.size() - 1.0), share));
  }

  /** Raw amplitudes fall a thousandfold across a spread. */
  private Panel balanced(double full) {
    float[] values = panel.values().clone();
    for (int start = 0; start < values.length; start += panel.rows()) {
      double power =
          IntStream.range(start, start + panel.rows())
              .mapToDouble(k -> panel.values()[k])
              .filter(Double::isFinite)
              .map(value -> value * value)
              .average()
              .orElse(0);
      for (int k = start; power > 0 && k < start + panel.rows(); k++) {
        values[k] *= (float) (full / 2.5 / Math.sqrt(power));
      }
    }
    return new Panel(panel.columns(), panel.rows(), values);
  }

  private Optional<Piece.Reading> read(Traces data, Point3 point, int left) {
    int column = aside(point, left) <= aside(point, left + 1) ? left : left + 1;
    double share =
        point.vector().subtract(feet.get(column).vector()).dotProduct(reach) / reach.getNormSq();
    int row = (int) Math.round(Math.max(0, Math.min(1, share)) * (panel.rows() - 1));
    float value = panel.at(column, row);
    return Float.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            new Piece.Reading(
                feet.get(column),
                "Trace "
                    + (traces[column] + 1)
                    + ", "
                    + timeOf(data, firstRow + row)
                    + " · "
                    + Figures.reading(data.quantity(), value),
                ""));
  }

  private double aside(Point3 point, int column) {
    return point.vector().subtract(feet.get(column).vector()).crossProduct(reach).getNorm();
  }
}
