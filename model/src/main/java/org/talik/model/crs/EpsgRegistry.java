package org.talik.model.crs;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The EPSG tables that come with proj4j, including the names that proj4j itself leaves out. */
final class EpsgRegistry {
  private static final SortedMap<Integer, Crs> SYSTEMS = readSystems();

  private EpsgRegistry() {}

  static Optional<Crs> system(int code) {
    return Optional.ofNullable(SYSTEMS.get(code));
  }

  /** The registered systems with this projection and ellipsoid, in any unit and on any datum. */
  static Stream<Crs> alike(Definition wanted) {
    String method = wanted.text("proj").matches("utm|tmerc") ? "=tmerc " : wanted.text("proj");
    return SYSTEMS.values().stream()
        .filter(crs -> crs.definition().replace("=utm ", "=tmerc ").contains(method))
        .filter(crs -> crs.terms().sameProjectionAs(wanted));
  }

  /** The geographic system of a datum given by its code. */
  static Optional<Crs> onDatum(int code) {
    return rows("gcs.csv", "DATUM_CODE", String.valueOf(code)::equals, "COORD_REF_SYS_CODE")
        .stream()
        .flatMap(found -> system(found).stream())
        .findFirst();
  }

  /** The geographic system of a datum given by its EPSG or ESRI name, however punctuated. */
  static Optional<Crs> onDatum(String name) {
    String wanted = plain(name.replaceFirst("^D_| ensemble$", ""));
    Predicate<String> matches =
        listed -> !wanted.isEmpty() && plain(listed.replaceFirst("^D_", "")).equals(wanted);
    return Stream.of("DATUM_NAME", "ESRI_DATUM_NAME")
        .flatMap(column -> rows("gdal_datum.csv", column, matches, "DATUM_CODE").stream())
        .flatMap(code -> onDatum(code).stream())
        .findFirst();
  }

  /** Any system that uses the map projection with this code. */
  static Optional<Crs> withProjection(int code) {
    return rows("pcs.csv", "COORD_OP_CODE", String.valueOf(code)::equals, "COORD_REF_SYS_CODE")
        .stream()
        .flatMap(found -> system(found).stream())
        .findFirst();
  }

  static Optional<Spheroid> ellipsoid(int code) {
    return rows("gcs.csv", "ELLIPSOID_CODE", String.valueOf(code)::equals, "COORD_REF_SYS_CODE")
        .stream()
        .flatMap(found -> system(found).stream())
        .findFirst()
        .map(crs -> Spheroid.of(crs.terms()));
  }

  /** A name in lower case without spaces or punctuation. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private static List<Integer> rows(
      String table, String column, Predicate<String> matches, String codeColumn) {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(open(table))) {
      return rows.stream()
          .filter(row -> row.findField(column).filter(matches).isPresent())
          .map(row -> Integer.valueOf(row.getField(codeColumn)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SortedMap<Integer, Crs> readSystems() {
    SortedMap<Integer, Crs> systems = new TreeMap<>();
    try (BufferedReader lines = open("nad/epsg")) {
      String name = "";
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith("# ")) {
          name = line.substring(2).strip();
        } else if (line.startsWith("<") && !line.contains("=geocent")) {
          int end = line.indexOf('>');
          int code = Integer.parseInt(line.substring(1, end));
          systems.put(code, new Crs(name, code, line.substring(end + 1).replace("<>", "").strip()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The table gives this one's false easting in chains instead of metres.
    systems.remove(3167);
    return systems;
  }

  private static BufferedReader open(String name) {
    InputStream in = EpsgRegistry.class.getResourceAsStream("/proj4/" + name);
    return new BufferedReader(
        new InputStreamReader(Objects.requireNonNull(in, name), StandardCharsets.UTF_8));
  }
}
