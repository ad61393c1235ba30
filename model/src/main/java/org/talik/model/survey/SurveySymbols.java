package org.talik.model.survey;

import java.util.List;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/** How the parts of a survey are drawn, so that all views agree. */
public final class SurveySymbols {
  public static final int SENSOR = 0xFF2F8FE0;
  public static final int SOURCE = 0xFFE5533D;
  public static final int PATH = 0xFF8A93A0;

  private SurveySymbols() {}

  public static Symbol sensors(List<Point3> points) {
    return new Symbol.Markers(points, Symbol.Glyph.TRIANGLE, points.size() > 200 ? 4 : 8, SENSOR);
  }

  public static Symbol sources(List<Point3> points) {
    return new Symbol.Markers(points, Symbol.Glyph.STAR, points.size() > 100 ? 7 : 12, SOURCE);
  }

  static Symbol path(List<Point3> points, boolean arrow) {
    return new Symbol.Track(points, 1.5, PATH, arrow);
  }
}
