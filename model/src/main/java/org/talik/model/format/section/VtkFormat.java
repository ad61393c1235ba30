package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellProperty;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.MapPath;
import org.talik.model.task.Progress;

/** Legacy VTK, as written by pyGIMLi, BERT, R2, ResIPy, E4D and ParaView. */
final class VtkFormat implements Format {
  private static final Pattern SIGNATURE = Pattern.compile("(?i)\\s*#\\s*vtk\\s+DataFile");

  @Override
  public String name() {
    return "VTK";
  }

  @Override
  public boolean recognises(FileHead head) {
    return SIGNATURE.matcher(head.text()).lookingAt() || isXml(head);
  }

  private static boolean isXml(FileHead head) {
    return head.text().stripLeading().startsWith("<") && head.text().contains("<VTKFile");
  }

  private static VtkDataset read(Path file, Progress progress) throws IOException {
    if (isXml(FileHead.of(file))) {
      throw new BadFileException(
          file, "this is XML VTK, which Talik does not read; save it as legacy VTK (.vtk)");
    }
    return VtkReader.read(file, progress);
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    VtkDataset data = read(file, progress);
    List<CellProperty> stored =
        Stream.concat(data.cellData().stream(), data.pointData().stream()).toList();
    CellProperty main = CellArrays.resistivity(stored).orElse(stored.get(0));
    return CellSummary.of(
        data.cells().isEmpty() ? data.x().length : data.cells().size(),
        main.quantity().name(),
        main.values(),
        stored.stream().map(array -> array.quantity().name()).toList(),
        List.of());
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    VtkDataset data = read(file, progress);
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    VtkShapes solids = VtkShapes.of(data, true);
    VtkShapes shapes = solids.cells().length > 0 ? solids : VtkShapes.of(data, false);
    if (shapes.cells().length == 0) {
      return SectionDraft.of(file, fromPoints(data), SourceFrame.UNSTATED);
    }
    long leftOut = data.cells().size() - Arrays.stream(shapes.sources()).distinct().count();
    if (leftOut > 0) {
      warnings.add(
          leftOut
              + " of its "
              + data.cells().size()
              + " cells are points, lines, faces or of a type not drawn, and are left out.");
    }
    if (!data.pointData().isEmpty()) {
      assumptions.add("Values given at nodes are averaged over each cell.");
    }
    List<CellProperty> properties = CellArrays.forDisplay(data.valuesByCell(), assumptions);
    if (solids.cells().length > 0) {
      CellBlock block =
          new CellBlock(
              solids.x(),
              solids.y(),
              solids.z(),
              solids.cells(),
              CellArrays.picked(properties, solids.sources()));
      return new BlockDraft(file, block, assumptions, warnings, SourceFrame.UNSTATED, List.of());
    }
    String title = FileHead.of(file).text().lines().skip(1).findFirst().orElse("");
    Plane plane =
        title.startsWith(SectionWriter.ON_MAP)
            ? Plane.onMap(shapes.x(), shapes.y(), shapes.z())
            : Plane.of(shapes.x(), shapes.y(), shapes.z(), assumptions, warnings);
    Mesh mesh = new Mesh(plane.distance, plane.height, shapes.cells(), shapes.sources());
    return SectionDraft.of(
        file, plane.holding(mesh, properties, assumptions, warnings), frameOf(title));
  }

  /** VTK has no place for a coordinate system, so Talik writes its own in the title. */
  private static SourceFrame frameOf(String title) {
    if (!title.startsWith("Talik section")) {
      return SourceFrame.UNSTATED;
    }
    Matcher code = Pattern.compile("EPSG:\\d+").matcher(title);
    return SourceFrame.UNSTATED
        .withUnits(LengthUnit.METRE, null)
        .withCrs(code.find() ? Crs.parse(code.group()) : null);
  }

  private static FileSection fromPoints(VtkDataset data) {
    if (data.pointData().isEmpty()) {
      throw new IllegalArgumentException(
          "it has no triangles, polygons or solid cells of a type that Talik draws");
    }
    List<String> assumptions =
        new ArrayList<>(List.of("The file gives points only; cells are built around them."));
    List<String> warnings = new ArrayList<>();
    Plane plane = Plane.of(data.x(), data.y(), data.z(), assumptions, warnings);
    return plane.holding(
        Centres.mesh(plane.distance, plane.height, false),
        CellArrays.forDisplay(data.pointData(), assumptions),
        assumptions,
        warnings);
  }

  /** Which of three coordinates are distance and height; the path is null off the map. */
  private record Plane(double[] distance, double[] height, @Nullable MapPath path) {
    static Plane of(
        double[] x, double[] y, double[] z, List<String> assumptions, List<String> warnings) {
      double tolerance = 1e-9 * (Centres.span(x) + Centres.span(y) + Centres.span(z));
      if (Centres.span(z) <= tolerance) {
        if (Math.abs(y[0]) > Curtain.MAP_COORDINATE) {
          throw new IllegalArgumentException(
              "it is a horizontal slice on the map, not a vertical section");
        }
        assumptions.add("The mesh is flat in z, so its y is taken as height.");
        if (Arrays.stream(y).min().orElseThrow() == 0) {
          warnings.add(
              "Its y runs up from exactly zero; if that is depth, the section is upside down.");
        }
        return new Plane(x, y, null);
      }
      if (Centres.span(y) <= tolerance && Math.abs(y[0]) < Curtain.MAP_COORDINATE) {
        return new Plane(x, z, null);
      }
      if (Centres.span(x) <= tolerance && Math.abs(x[0]) < Curtain.MAP_COORDINATE) {
        return new Plane(y, z, null);
      }
      return onMap(x, y, z);
    }

    static Plane onMap(double[] x, double[] y, double[] z) {
      Curtain curtain = Curtain.under(x, y);
      return new Plane(curtain.distance(), z, curtain.path());
    }

    FileSection holding(
        Mesh mesh, List<CellProperty> properties, List<String> assumptions, List<String> warnings) {
      return new FileSection(
          mesh.section(path == null ? Mesh.EASTWARD : path, properties),
          path != null,
          assumptions,
          warnings);
    }
  }
}
