package org.talik.model.format.geojson;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.format.linework.Feature;
import org.talik.model.format.linework.Linework;
import org.talik.model.project.Project;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/** Lines and picks as GeoJSON (RFC 7946): longitude and latitude on WGS 84, and the elevation. */
public final class GeoJsonFile {
  private static final String LOCAL_GRID = "LOCAL_CS[\"Local grid\",UNIT[\"metre\",1]]";

  private final JsonGenerator json;
  private final UnaryOperator<Point2> mapper;
  private final int decimals;

  private GeoJsonFile(JsonGenerator json, UnaryOperator<Point2> mapper, int decimals) {
    this.json = json;
    this.mapper = mapper;
    this.decimals = decimals;
  }

  /** Writes the file, whole or not at all, and returns warnings. */
  public static List<String> write(Project project, Linework lines, Path file, Progress progress)
      throws IOException {
    boolean local = project.crs() == null;
    Conversion toProject =
        local
            ? Conversion.NONE
            : Conversion.between(
                Crs.ofEpsg(4326), project.crs(), LengthUnit.METRE, LengthUnit.METRE);
    List<String> warnings =
        new ArrayList<>(
            lines.save(
                file,
                temporary -> {
                  try (JsonGenerator json =
                      new JsonFactory().createGenerator(temporary.toFile(), JsonEncoding.UTF8)) {
                    new GeoJsonFile(json, toProject.inverseMapper(), local ? 3 : 9)
                        .collection(project, lines.features(), progress);
                  }
                }));
    if (local) {
      warnings.add(
          "The project is on a local grid, so the file holds its metres, not longitude and latitude.");
    } else if (toProject.lacksDatumShift()) {
      toProject.datumNote().ifPresent(warnings::add);
    }
    return warnings;
  }

  private void collection(Project project, List<Feature> features, Progress progress)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "FeatureCollection");
    json.writeStringField("name", project.name());
    if (project.crs() == null) {
      // The member of GeoJSON 2008, without which a GIS would take metres for degrees.
      json.writeObjectFieldStart("crs");
      json.writeStringField("type", "name");
      json.writeObjectFieldStart("properties");
      json.writeStringField("name", LOCAL_GRID);
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeArrayFieldStart("features");
    double count = features.size();
    for (int k = 0; k < count; k++) {
      feature(features.get(k), progress.stage(k / count, (k + 1) / count));
    }
    json.writeEndArray();
    json.writeEndObject();
    progress.report(1);
  }

  private void feature(Feature feature, Progress progress) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("name", feature.name());
    json.writeStringField("kind", feature.kind());
    json.writeStringField("layer", feature.layer().name());
    json.writeBooleanField("synthetic", feature.layer().synthetic());
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    List<Point3> points = feature.points();
    boolean solid = feature.hasElevation();
    json.writeStringField(
        "type", feature.joined() ? "LineString" : points.size() > 1 ? "MultiPoint" : "Point");
    json.writeFieldName("coordinates");
    if (points.size() == 1) {
      position(points.get(0), solid);
    } else {
      json.writeStartArray();
      for (int k = 0; k < points.size(); k++) {
        progress.report((double) k / points.size());
        position(points.get(k), solid);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void position(Point3 point, boolean solid) throws IOException {
    Point2 place = mapper.apply(point.onMap());
    if (!Double.isFinite(place.x() + place.y())) {
      throw new IllegalArgumentException(
          "a point at "
              + point.x()
              + ", "
              + point.y()
              + " lies outside the project's coordinate system");
    }
    json.writeStartArray();
    number(place.x(), decimals);
    number(place.y(), decimals);
    if (solid) {
      number(point.z(), 3);
    }
    json.writeEndArray();
  }

  private void number(double value, int places) throws IOException {
    json.writeNumber(
        BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString());
  }
}
