package org.talik.model.format.geometry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Point3;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** The surveyed stations or shot points of a table or an SPS point file. */
public record PointTable(Path file, List<Peg> pegs, SourceFrame frame, List<String> notes) {
  private static final String[] STATION = {
    "station",
    "receiver station",
    "receiver",
    "geophone",
    "stn",
    "point",
    "peg",
    "channel",
    "number",
    "no",
    "nr",
    "id"
  };

  public static PointTable stations(Path file) throws IOException {
    return read(file, false);
  }

  public static PointTable shots(Path file) throws IOException {
    return read(file, true);
  }

  private static PointTable read(Path file, boolean shots) throws IOException {
    try {
      PointTable read =
          Sps.recognises(file) ? Sps.points(file, shots ? 'S' : 'R') : of(Table.read(file), shots);
      if (read.pegs.isEmpty()) {
        throw new BadFileException(file, "it lists no " + (shots ? "shot points" : "stations"));
      }
      Map<PointId, Peg> seen = new LinkedHashMap<>();
      for (Peg peg : read.pegs) {
        Peg before = seen.putIfAbsent(peg.id(), peg);
        if (before != null && !before.position().equals(peg.position())) {
          throw new BadFileException(
              file,
              "point "
                  + peg.id().label()
                  + " is listed at two places; keep one, or give the other its own number");
        }
      }
      return new PointTable(file, List.copyOf(seen.values()), read.frame, read.notes);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private record Columns(int number, int line, int x, int y, int z, int depth, boolean degrees) {}

  private static PointTable of(Table table, boolean shots) throws IOException {
    List<String> notes = new ArrayList<>(table.warnings());
    Columns at = table.hasHeadings() ? named(table, shots) : counted(table, notes);
    double depthUnit = Headings.metresPerUnit(table, at.depth);
    List<Peg> pegs = new ArrayList<>();
    for (Row row : table.rows(Progress.NONE)) {
      PointId id = new PointId(row.text(at.line), row.requiredNumber(at.number));
      if (Double.isNaN(row.number(at.x)) && Double.isNaN(row.number(at.y))) {
        notes.add(
            "Point " + id.label() + " has no position in " + table.file().getFileName() + ".");
        continue;
      }
      Point3 position =
          new Point3(
              row.requiredNumber(at.x), at.y < 0 ? 0 : row.requiredNumber(at.y), row.number(at.z));
      if (row.number(at.depth) < 0) {
        throw row.fault("a depth counts down from the ground and cannot be negative");
      }
      pegs.add(new Peg(id, position, row.number(at.depth) * depthUnit));
    }
    if (at.degrees) {
      notes.add("Longitudes and latitudes are taken as WGS 84 unless a system is given.");
    }
    return new PointTable(
        table.file(),
        pegs,
        new SourceFrame(
            at.degrees ? Crs.ofEpsg(4326) : null,
            at.degrees ? null : Headings.unit(table, at.x),
            Headings.unit(table, at.z)),
        notes);
  }

  private static Columns named(Table table, boolean shots) throws BadFileException {
    int number = shots ? Headings.find(table, Headings.SHOT_POINT) : -1;
    int x = Headings.find(table, "x", "easting", "east", "utm x", "utm e", shots ? "sx" : "gx");
    int longitude = Headings.find(table, "longitude", "lon", "long");
    boolean degrees = x < 0 && longitude >= 0;
    String[] north = {"y", "northing", "north", "utm y", "utm n", shots ? "sy" : "gy"};
    boolean tape = x < 0 && !degrees;
    int y =
        degrees
            ? Headings.require(table, "the latitude", "latitude", "lat")
            : tape
                ? -1
                : table.columns().get(x).isCalled("x")
                    ? Headings.find(table, north)
                    : Headings.require(table, "the northing", north);
    return new Columns(
        number >= 0 ? number : Headings.require(table, "each point's number", STATION),
        Headings.find(
            table,
            "line",
            shots ? "shot line" : "receiver line",
            shots ? "source line" : "srt line",
            "line name"),
        degrees
            ? longitude
            : tape
                ? Headings.require(table, "the position", "x", "distance", "position", "chainage")
                : x,
        y,
        Headings.find(table, "z", "elevation", "elev", "height", "altitude"),
        Headings.find(table, "depth", "shot depth", "hole depth"),
        degrees);
  }

  private static Columns counted(Table table, List<String> notes) throws BadFileException {
    int count = table.columns().size();
    // The third of three could be a northing or an elevation.
    if (count != 2 && count != 4) {
      throw new BadFileException(
          table.file(),
          "without headings it needs the columns number, x, y, z, or number and distance, but it has "
              + count
              + "; add headings such as 'station x z'");
    }
    notes.add(
        table.file().getFileName()
            + " has no headings and is read as number, "
            + (count == 2 ? "distance." : "x, y, z."));
    return count == 2
        ? new Columns(0, -1, 1, -1, -1, -1, false)
        : new Columns(0, -1, 1, 2, 3, -1, false);
  }
}
