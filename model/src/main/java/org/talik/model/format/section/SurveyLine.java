package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.space.Point2;

/**
 * The points on the map that a section runs through, in order.
 *
 * @param name the line's name in its table; empty if it has none
 * @param frame what the coordinates mean; null if they are the project's
 * @param file the table that it was read from, if any
 */
public record SurveyLine(
    String name, List<Station> stations, @Nullable SourceFrame frame, @Nullable Path file) {
  public SurveyLine {
    stations = List.copyOf(stations);
    if (stations.stream().map(Station::onMap).distinct().count() < 2) {
      throw new IllegalArgumentException("A line needs two or more different points.");
    }
  }

  /** Two end points or a polyline, in project coordinates. */
  public static SurveyLine through(List<Point2> points) {
    return new SurveyLine("", points.stream().map(Station::at).toList(), null, null);
  }

  public SurveyLine withFrame(SourceFrame changed) {
    return new SurveyLine(name, stations, changed, file);
  }

  /** The line whose name is part of the section's, or the only one. */
  public static Optional<SurveyLine> matching(List<SurveyLine> lines, String sectionName) {
    return lines.size() == 1
        ? Optional.of(lines.get(0))
        : lines.stream()
            .filter(line -> isNamedIn(line.name, sectionName))
            .max(Comparator.comparingInt(line -> line.name.length()));
  }

  /** Ignores case and punctuation, but "line1" is not named in "line12". */
  static boolean isNamedIn(String part, String whole) {
    String letters = part.replaceAll("[^\\p{L}\\p{N}]", "");
    if (letters.isEmpty()) {
      return false;
    }
    String loose =
        letters
            .chars()
            .mapToObj(Character::toString)
            .collect(Collectors.joining("[^\\p{L}\\p{N}]*"));
    return Pattern.compile(
            "(?iu)" + (Character.isDigit(letters.charAt(0)) ? "(?<!\\d)" : "") + loose + "(?!\\d)")
        .matcher(whole)
        .find();
  }

  boolean allHave(ToDoubleFunction<Station> figure) {
    return stations.stream().mapToDouble(figure).allMatch(Double::isFinite);
  }
}
