package org.talik.model.format.dxf;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.talik.model.format.linework.Feature;
import org.talik.model.format.linework.Linework;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/** Lines and picks as ASCII DXF of release 12, which every CAD program reads, in project metres. */
public final class DxfFile {
  private static final int POLYLINE_3D = 8;
  private static final int VERTEX_3D = 32;
  private static final int LONGEST_NAME = 31;
  private static final int LONGEST_TEXT = 250;
  private static final String SYNTHETIC = "SYNTHETIC_";

  private final Writer out;
  private final Map<String, String> layers = new LinkedHashMap<>();
  private final Set<String> titled = new HashSet<>();
  private final double textHeight;

  private DxfFile(Writer out, List<Feature> features) {
    this.out = out;
    Extent box = Extent.EMPTY;
    for (Feature feature : features) {
      layers.computeIfAbsent(feature.layer().id(), id -> freeName(feature.layer()));
      for (Point3 point : feature.points()) {
        box = box.including(point.x(), point.y(), 0);
      }
    }
    textHeight = Math.max(0.1, box.mapDiagonal() / 200);
  }

  /** Writes the file, whole or not at all, and returns warnings. */
  public static List<String> write(Project project, Linework lines, Path file, Progress progress)
      throws IOException {
    return lines.save(
        file,
        temporary -> {
          try (Writer out = Files.newBufferedWriter(temporary, StandardCharsets.ISO_8859_1)) {
            new DxfFile(out, lines.features()).drawing(project, lines.features(), progress);
          }
        });
  }

  private void drawing(Project project, List<Feature> features, Progress progress)
      throws IOException {
    group(
        999,
        text(
            "Coordinates in metres: "
                + (project.crs() == null ? "local grid" : project.crs().label())));
    section("HEADER");
    group(9, "$ACADVER");
    group(1, "AC1009");
    group(9, "$DWGCODEPAGE");
    group(3, "ANSI_1252");
    group(0, "ENDSEC");
    layerTable();
    section("ENTITIES");
    double count = features.size();
    for (int k = 0; k < count; k++) {
      feature(features.get(k), progress.stage(k / count, (k + 1) / count));
    }
    group(0, "ENDSEC");
    group(0, "EOF");
    progress.report(1);
  }

  private void layerTable() throws IOException {
    section("TABLES");
    group(0, "TABLE");
    group(2, "LAYER");
    group(70, layers.size());
    int number = 0;
    for (String name : layers.values()) {
      group(0, "LAYER");
      group(2, name);
      group(70, 0);
      group(62, 1 + number++ % 6);
      group(6, "CONTINUOUS");
    }
    group(0, "ENDTAB");
    group(0, "ENDSEC");
  }

  private void feature(Feature feature, Progress progress) throws IOException {
    List<Point3> points = feature.points();
    if (feature.joined()) {
      entity("POLYLINE", feature, new Point3(0, 0, 0));
      group(66, 1);
      group(70, POLYLINE_3D);
    }
    for (int k = 0; k < points.size(); k++) {
      progress.report((double) k / points.size());
      entity(feature.joined() ? "VERTEX" : "POINT", feature, points.get(k));
      if (feature.joined()) {
        group(70, VERTEX_3D);
      }
    }
    if (feature.joined()) {
      group(0, "SEQEND");
    }
    // A well's name stands at its head, and a layer's on its first feature.
    boolean named =
        !feature.name().equals(feature.layer().name()) || titled.add(feature.layer().id());
    if (named && !feature.kind().equals("well") && !feature.name().isBlank()) {
      entity("TEXT", feature, points.get(0));
      group(40, metres(textHeight));
      group(1, text(feature.name()) + (feature.layer().synthetic() ? " (synthetic)" : ""));
    }
  }

  private void entity(String type, Feature feature, Point3 point) throws IOException {
    group(0, type);
    group(8, Objects.requireNonNull(layers.get(feature.layer().id())));
    group(10, metres(point.x()));
    group(20, metres(point.y()));
    group(30, metres(Double.isFinite(point.z()) ? point.z() : 0));
  }

  private void section(String name) throws IOException {
    group(0, "SECTION");
    group(2, name);
  }

  private void group(int code, Object value) throws IOException {
    out.write(code + "\r\n" + value + "\r\n");
  }

  /** Release 12 allows a layer's name only plain letters; the full name is written as text. */
  private String freeName(Layer layer) {
    String plain =
        (layer.synthetic() ? SYNTHETIC : "")
            + Normalizer.normalize(layer.name(), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9-]+", "_")
                .toUpperCase(Locale.ROOT);
    String stem =
        plain.matches("_*")
            ? "LAYER"
            : plain.substring(0, Math.min(plain.length(), LONGEST_NAME - 4));
    String name = stem;
    for (int copy = 2; layers.containsValue(name); copy++) {
      name = stem + "_" + copy;
    }
    return name;
  }

  private static String metres(double value) {
    return BigDecimal.valueOf(Math.round(value * 1000), 3).toPlainString();
  }

  /** Escapes what the code page lacks, and what would start a code such as %%d. */
  private static String text(String words) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < words.length() && text.length() < LONGEST_TEXT - 20; k++) {
      char letter = words.charAt(k);
      if (Character.isISOControl(letter)) {
        text.append(' ');
      } else if (letter > 0xFF
          || letter == '\\'
          || letter == '^'
          || (letter == '%' && words.startsWith("%%", k))) {
        text.append(String.format(Locale.ROOT, "\\U+%04X", (int) letter));
      } else {
        text.append(letter);
      }
    }
    return text.toString();
  }
}
