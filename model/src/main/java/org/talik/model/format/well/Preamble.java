package org.talik.model.format.well;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.ColumnUnit;
import org.talik.model.well.Standing;

/** What the title lines of a well table say: the well's name, its head, the system and units. */
record Preamble(List<String> lines) {
  private static final String GAP = "\\s*(?:\\([^)]*\\))?[\\s:=,;]+";
  private static final String LENGTH = "(-?\\d+(?:[.,]\\d+)?)[ \\t,;]*\\(?([a-zA-Z]*)";
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)^(?:well|wellbore|bore ?hole|hole)(?:[ _]?(?:name|id))?\\s*[:=,;\\t][\\s,;]*([^,;\\t]+)");
  private static final Pattern X =
      Pattern.compile(
          "(?i)^(?:well ?head |surface )?(?:x(?:[- ]coord\\w*)?|easting)" + GAP + LENGTH);
  private static final Pattern Y =
      Pattern.compile(
          "(?i)^(?:well ?head |surface )?(?:y(?:[- ]coord\\w*)?|northing)" + GAP + LENGTH);
  private static final Pattern DATUM =
      Pattern.compile(
          "(?i)^(?:well datum|well kb|r?kb|kelly bushing|ekb|(?:kb|rkb|rt|datum|collar) elevation|elevation)"
              + GAP
              + LENGTH);
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)^(?:(?:depth |length )?units?[\\s:=,;]+|(?:all )?depths?\\b.*?\\bin )([a-z]+)");

  String wellName() {
    return found(NAME)
        .map(match -> match.group(1).strip())
        .filter(name -> !WellNames.isPlaceholder(name))
        .findFirst()
        .orElse("");
  }

  Optional<Crs> crs() {
    return HeadFrames.namedIn(text());
  }

  String text() {
    return String.join("\n", lines);
  }

  Optional<LengthUnit> depthUnit() {
    return found(UNIT).flatMap(match -> lengthUnit(match.group(1)).stream()).findFirst();
  }

  Optional<LengthUnit> positionUnit() {
    return found(X).flatMap(match -> lengthUnit(match.group(2)).stream()).findFirst();
  }

  /** Gives the well the head stated here, with its elevation in the table's depth unit. */
  void place(WellBuilder well, @Nullable LengthUnit depthUnit) {
    double x = number(X);
    double y = number(Y);
    if (x != 0 || y != 0) {
      well.placeAt(x, y, Standing.SURVEYED);
    }
    double factor =
        depthUnit == null
            ? 1
            : found(DATUM)
                    .findFirst()
                    .flatMap(match -> lengthUnit(match.group(2)))
                    .orElse(depthUnit)
                    .metres()
                / depthUnit.metres();
    well.raiseTo(number(DATUM) * factor, Standing.SURVEYED);
  }

  private double number(Pattern pattern) {
    return found(pattern)
        .mapToDouble(match -> LasData.number(match.group(1)))
        .findFirst()
        .orElse(Double.NaN);
  }

  private Stream<MatchResult> found(Pattern pattern) {
    return lines.stream().flatMap(line -> pattern.matcher(line).results());
  }

  private static Optional<LengthUnit> lengthUnit(String text) {
    return ColumnUnit.parse(text).flatMap(ColumnUnit::length);
  }
}
