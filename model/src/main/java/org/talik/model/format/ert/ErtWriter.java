package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point3;

/** Writes readings for other programs, as resistances, so that no geometric factor is in doubt. */
public final class ErtWriter {
  private ErtWriter() {}

  /** The unified format. Readings that are switched off are kept, and marked as not valid. */
  public static void unified(Path file, ErtReadings survey) throws BadFileException {
    List<String> lines = new ArrayList<>();
    lines.add(survey.electrodes().size() + "# Number of electrodes");
    lines.add(survey.isLine() ? "# x z" : "# x y z");
    for (int i = 0; i < survey.electrodes().size(); i++) {
      Point3 at = survey.electrodes().get(i);
      lines.add(
          survey.isLine()
              ? position(survey.distance()[i], at.z())
              : position(at.x(), at.y(), at.z()));
    }
    boolean errors = survey.readings().stream().anyMatch(reading -> reading.error() > 0);
    lines.add(survey.readings().size() + "# Number of data");
    lines.add("# a b m n r rhoa" + (errors ? " err" : "") + " valid");
    for (int i = 0; i < survey.readings().size(); i++) {
      Reading reading = survey.readings().get(i);
      lines.add(
          reading.quadrupole().label()
              + value(reading.resistance())
              + value(survey.apparentResistivity(i))
              + (errors ? value(reading.error()) : "")
              + (reading.inUse() ? " 1" : " 0"));
    }
    lines.add("0");
    write(file, lines);
  }

  /**
   * Res2DInv's general array, with horizontal distances. Readings that are switched off are left
   * out, since it cannot mark them.
   *
   * @throws IllegalArgumentException for a 3D layout
   */
  public static void res2DInv(Path file, String title, ErtReadings survey) throws BadFileException {
    List<Reading> used = survey.readings().stream().filter(Reading::inUse).toList();
    boolean errors = used.stream().allMatch(reading -> reading.error() > 0);
    List<String> lines =
        new ArrayList<>(
            List.of(
                title.replaceAll("\\p{Cntrl}", " "),
                position(survey.line().spacing()),
                "11",
                "0",
                "Type of measurement (0=app. resistivity,1=resistance)",
                "1",
                Integer.toString(used.size()),
                "1",
                "0"));
    if (errors) {
      lines.addAll(
          List.of(
              "Error estimate for data present",
              "Type of error estimate (0=same unit as data)",
              "0"));
    }
    for (Reading reading : used) {
      // It knows a remote B, or a remote B and N; other readings are turned into their equals.
      Quadrupole given = reading.quadrupole();
      boolean turnA = given.a() == Quadrupole.REMOTE;
      boolean turnM = given.m() == Quadrupole.REMOTE;
      Quadrupole each =
          new Quadrupole(
              turnA ? given.b() : given.a(),
              turnA ? given.a() : given.b(),
              turnM ? given.n() : given.m(),
              turnM ? given.m() : given.n());
      each = each.n() == Quadrupole.REMOTE ? each.reciprocal() : each;
      lines.add(
          each.electrodes().count()
              + each.electrodes()
                  .mapToObj(
                      e -> " " + position(survey.distance()[e], survey.electrodes().get(e).z()))
                  .collect(Collectors.joining())
              + value(turnA == turnM ? reading.resistance() : -reading.resistance())
              + (errors ? value(reading.error() * Math.abs(reading.resistance())) : ""));
    }
    lines.addAll(List.of("0", "0", "0", "0"));
    write(file, lines);
  }

  private static String position(double... coordinates) {
    return Arrays.stream(coordinates)
        .mapToObj(value -> CsvFile.number(value, 4))
        .collect(Collectors.joining(" "));
  }

  private static String value(double value) {
    return String.format(Locale.ROOT, " %.7e", Double.isFinite(value) ? value : 0);
  }

  private static void write(Path file, List<String> lines) throws BadFileException {
    try {
      AtomicFile.write(file, temporary -> Files.write(temporary, lines));
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }
}
