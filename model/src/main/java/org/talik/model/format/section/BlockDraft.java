package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellBlock;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * A 3D mesh on its way into a project.
 *
 * @param axis for a mesh in local coordinates, where its origin is and a point along its x axis
 */
record BlockDraft(
    Path file,
    CellBlock block,
    List<String> assumptions,
    List<String> warnings,
    SourceFrame frame,
    List<Point2> axis)
    implements Draft {

  @Override
  public String description() {
    return "3D mesh of "
        + block.cells().length
        + " cells, with "
        + block.properties().get(0).quantity().label();
  }

  @Override
  public Draft withFrame(SourceFrame changed) {
    return new BlockDraft(file, block, assumptions, warnings, changed, axis);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SECTIONS;
  }

  @Override
  public boolean needsReview(Project project) {
    return frame.crs() == null;
  }

  @Override
  public Draft answering(ImportAnswers answers, Progress progress) {
    List<String> doubts = new ArrayList<>(warnings);
    if (answers.drape() || answers.electrodes() != null) {
      doubts.add(
          "A 3D mesh keeps its own heights and is placed by --line only; --drape and --electrodes were not used.");
    }
    return new BlockDraft(
        file, block, assumptions, doubts, SectionDraft.answered(frame, answers), answers.line());
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    Extent box = block.extent(Hanging.DEFAULT);
    boolean local =
        Math.max(Math.abs(box.centre().x()), Math.abs(box.centre().y())) < Curtain.MAP_COORDINATE;
    // Small coordinates are the project's own only where it is a local grid that they fall in.
    boolean fits =
        project.crs() == null
            && !project.positionedExtent().isEmpty()
            && box.mapGapTo(project.positionedExtent()) == 0;
    boolean mapped = axis.isEmpty() && (!local || fits);
    List<String> notes = new ArrayList<>(assumptions);
    List<String> doubts = new ArrayList<>(warnings);
    LengthUnit unit = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
    Conversion conversion =
        new Conversion(null, null, unit, Objects.requireNonNullElse(frame.verticalUnit(), unit));
    Project target = project;
    UnaryOperator<Point2> move = UnaryOperator.identity();
    if (mapped) {
      Placing placing = Placing.of(project, frame, box);
      target = placing.project();
      conversion = placing.conversion();
      notes.addAll(placing.assumptions());
      doubts.addAll(placing.warnings());
    } else if (axis.isEmpty()) {
      Point2 origin = project.localOrigin();
      move = along(origin, new Point2(origin.x() + 1, origin.y()));
      doubts.add(
          "It is in local coordinates and lies at a local origin; give --line with its origin and a point on its x axis.");
    } else {
      move = along(axis.get(0), axis.get(1));
      notes.add("Its origin is at the line's first point, and its x axis points to the second.");
    }
    UnaryOperator<Point2> mapper = conversion.mapper();
    double[] x = new double[block.x().length];
    double[] y = new double[x.length];
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Point2 point = move.apply(mapper.apply(new Point2(block.x()[i], block.y()[i])));
      x[i] = point.x();
      y[i] = point.y();
      z[i] = block.z()[i] * conversion.verticalUnit().metres();
    }
    progress.report(1);
    Layer layer =
        Layer.of(
                FileNames.stem(file),
                new CellBlock(x, y, z, block.cells(), block.properties()),
                Origin.stored(List.of(file)))
            .withAssumptions(notes)
            .withPositioned(mapped || !axis.isEmpty());
    return new Imported(target.adding(layer), layer.id(), doubts);
  }

  private static UnaryOperator<Point2> along(Point2 origin, Point2 towards) {
    double length = origin.distanceTo(towards);
    if (length == 0) {
      throw new IllegalArgumentException(
          "the line's first two points are the same; give two different ones");
    }
    double east = (towards.x() - origin.x()) / length;
    double north = (towards.y() - origin.y()) / length;
    Lattice turned = new Lattice(origin.x(), origin.y(), east, north, -north, east);
    return point -> turned.toMap(point.x(), point.y());
  }
}
