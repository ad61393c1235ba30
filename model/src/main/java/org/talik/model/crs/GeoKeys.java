package org.talik.model.crs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/** The GeoTIFF keys by which GeoTIFF and LAS files state their coordinate system. */
public final class GeoKeys {
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int CITATION = 1026;
  private static final int GEOGRAPHIC_SYSTEM = 2048;
  private static final int GEOGRAPHIC_CITATION = 2049;
  private static final int DATUM = 2050;
  private static final int ANGULAR_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  private static final int SEMI_MAJOR = 2057;
  private static final int SEMI_MINOR = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int PROJECTED_SYSTEM = 3072;
  private static final int PROJECTED_CITATION = 3073;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int LINEAR_UNIT = 3076;
  private static final int LINEAR_UNIT_SIZE = 3077;
  private static final int VERTICAL_SYSTEM = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32767;
  private static final Map<String, List<Integer>> PARAMETERS =
      Map.of(
          "lat_1", List.of(3078),
          "lat_2", List.of(3079),
          "lon_0", List.of(3084, 3080, 3088, 3095),
          "lat_0", List.of(3085, 3081, 3089),
          "x_0", List.of(3086, 3082, 3090),
          "y_0", List.of(3087, 3083, 3091),
          "k", List.of(3092, 3093),
          "alpha", List.of(3094),
          "gamma", List.of(3096));

  private final Map<Integer, double[]> numbers = new HashMap<>();
  private final Map<Integer, String> texts = new HashMap<>();

  /** Takes the contents of the key directory and of its double and ASCII parameters. */
  public GeoKeys(int[] directory, double[] doubles, String ascii) {
    for (int at = 4; at + 3 < directory.length; at += 4) {
      int start = directory[at + 3];
      int end = start + directory[at + 2];
      if (directory[at + 1] == 0) {
        numbers.put(directory[at], new double[] {start});
      } else if (directory[at + 1] == 34736 && start >= 0 && start < end && end <= doubles.length) {
        numbers.put(directory[at], Arrays.copyOfRange(doubles, start, end));
      } else if (directory[at + 1] == 34737
          && start >= 0
          && start < Math.min(end, ascii.length())) {
        texts.put(directory[at], ascii.substring(start, Math.min(end, ascii.length())));
      }
    }
  }

  /** Whether a raster's tie point is the centre of a cell rather than its corner. */
  public boolean pixelIsPoint() {
    return code(RASTER_TYPE) == 2;
  }

  public StatedFrame frame() {
    int code = code(isProjected() ? PROJECTED_SYSTEM : GEOGRAPHIC_SYSTEM);
    LengthUnit horizontal = isProjected() ? unit(code(LINEAR_UNIT)) : null;
    SourceFrame units = new SourceFrame(null, horizontal, verticalUnit());
    return StatedFrame.attempt(() -> units.withCrs(system(code)), units, code == 0 ? null : code);
  }

  private boolean isProjected() {
    return code(MODEL_TYPE) == 1
        || (code(MODEL_TYPE) != 2 && code(PROJECTED_SYSTEM) + code(METHOD) + code(PROJECTION) > 0);
  }

  private @Nullable Crs system(int code) {
    if (code(MODEL_TYPE) == 3 && !isProjected()) {
      throw new IllegalArgumentException("it is earth-centred, not a map coordinate system");
    }
    if (!isProjected() && code(ANGULAR_UNIT) == 9105) {
      throw new IllegalArgumentException("its coordinates are in grads");
    }
    Optional<Crs> registered = EpsgRegistry.system(code);
    if (registered.isPresent()) {
      return registered.get();
    }
    for (String citation : texts.values()) {
      String[] parts = citation.split("ESRI PE String = ", 2);
      if (parts.length == 2) {
        return WktReader.read(parts[1]).crs();
      }
    }
    boolean spelledOut =
        isProjected() ? code(METHOD) + code(PROJECTION) > 0 : code(MODEL_TYPE) == 2;
    if (!spelledOut) {
      return code == 0 ? null : Crs.ofEpsg(code);
    }
    Crs base =
        EpsgRegistry.system(code(GEOGRAPHIC_SYSTEM))
            .or(() -> EpsgRegistry.onDatum(code(DATUM)))
            .or(() -> EpsgRegistry.onDatum(cited("Datum = ")))
            .orElse(null);
    String datum = base == null ? customDatum() : base.terms().datumTerms();
    String name =
        texts
            .getOrDefault(PROJECTED_CITATION, texts.getOrDefault(CITATION, "Custom system"))
            .replaceAll("(?s)^PCS Name = |\\|.*", "");
    if (!isProjected()) {
      return Crs.described(name, "+proj=longlat " + datum, base);
    }
    double metres = metresPerUnit();
    return Crs.described(name, projection(metres) + " " + datum + " +to_meter=" + metres, base);
  }

  private double metresPerUnit() {
    LengthUnit unit = unit(code(LINEAR_UNIT));
    if (unit == null && code(LINEAR_UNIT) != 0 && !numbers.containsKey(LINEAR_UNIT_SIZE)) {
      throw new IllegalArgumentException("its unit, EPSG:" + code(LINEAR_UNIT) + ", is not known");
    }
    return unit == null ? number(LINEAR_UNIT_SIZE, 1) : unit.metres();
  }

  private String projection(double metres) {
    if (code(METHOD) == 0) {
      return EpsgRegistry.withProjection(code(PROJECTION))
          .orElseThrow(
              () ->
                  new IllegalArgumentException("projection " + code(PROJECTION) + " is not known"))
          .terms()
          .projectionTerms();
    }
    Map<String, Double> values = new HashMap<>();
    PARAMETERS.forEach(
        (name, keys) ->
            keys.stream()
                .map(key -> number(key, Double.NaN))
                .filter(Double::isFinite)
                // Some writers fill the keys that their method does not use with zeros.
                .max(Comparator.comparing(value -> value != 0))
                .ifPresent(
                    value -> values.put(name, value * (name.matches("[xy]_0") ? metres : 1))));
    return ProjectionMethod.ofGeoTiff(code(METHOD)).spell(values);
  }

  private String customDatum() {
    double major = number(SEMI_MAJOR, 0);
    Spheroid spheroid =
        numbers.containsKey(SEMI_MINOR)
            ? new Spheroid(major, number(SEMI_MINOR, 0))
            : Spheroid.flattened(major, number(INVERSE_FLATTENING, 0));
    if (major == 0) {
      spheroid =
          EpsgRegistry.ellipsoid(code(ELLIPSOID))
              .orElseThrow(() -> new IllegalArgumentException("it names no datum or ellipsoid"));
    }
    double[] shift = numbers.get(TO_WGS84);
    double meridian = number(PRIME_MERIDIAN, 0);
    return spheroid.terms()
        + (meridian == 0 ? "" : " +pm=" + meridian)
        + (shift == null
            ? ""
            : Arrays.stream(shift)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(",", " +towgs84=", "")));
  }

  private String cited(String label) {
    String[] parts = texts.getOrDefault(GEOGRAPHIC_CITATION, "").split(label, 2);
    return parts.length < 2 ? "" : parts[1].split("\\|", 2)[0];
  }

  private @Nullable LengthUnit verticalUnit() {
    LengthUnit stated = unit(code(VERTICAL_UNIT));
    if (stated != null) {
      return stated;
    }
    return switch (code(VERTICAL_SYSTEM)) {
      case 5702, 6360, 8052 -> LengthUnit.US_SURVEY_FOOT;
      case 5754, 6130, 8050, 8228 -> LengthUnit.FOOT;
      case 5703, 7968 -> LengthUnit.METRE;
      default -> null;
    };
  }

  private static @Nullable LengthUnit unit(int code) {
    return switch (code) {
      case 9001 -> LengthUnit.METRE;
      case 9002 -> LengthUnit.FOOT;
      case 9003 -> LengthUnit.US_SURVEY_FOOT;
      default -> null;
    };
  }

  /** Zero where the key is absent or says "user-defined". */
  private int code(int key) {
    int code = (int) number(key, 0);
    return code == USER_DEFINED ? 0 : code;
  }

  private double number(int key, double absent) {
    double[] values = numbers.get(key);
    return values == null ? absent : values[0];
  }
}
