package org.talik.model.format.seismic;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.file.FileNames;
import org.talik.model.seismic.Domain;

/** Weighs the signs of a time or a depth axis, since SEG-Y has no field for it. */
final class DomainEvidence {
  /** The trace id with which SU marks depth. */
  static final int SU_DEPTH = 130;

  private static final String STATED = "(?:DOMAIN|VERTICAL AXIS|Z[- ]AXIS)[ .:=]*(?:IS )?";
  private static final String SAMPLING =
      "(?:SAMPL\\w* ?(?:INTERVAL|RATE|INT)|Z[- ]?(?:UNITS?|STEP)|VERTICAL UNITS?)[ .:=(]*[\\d.]* ?";

  private record Sign(Domain domain, int weight, String pattern, String reason) {}

  private static final List<Sign> IN_TEXT =
      List.of(
          new Sign(Domain.DEPTH, 2, "^\\s*DEPTH MIN", "the text header gives a range of depths"),
          new Sign(Domain.TIME, 2, "^\\s*TIME MIN", "the text header gives a range of times"),
          new Sign(
              Domain.DEPTH,
              2,
              SAMPLING + "(?:M|METERS?|METRES?|FT|FEET)\\b",
              "the text header gives the interval as a length"),
          new Sign(
              Domain.TIME,
              2,
              SAMPLING + "(?:MS|MSEC|MILLISEC|MICROSEC|US\\b)",
              "the text header gives the interval as a time"),
          new Sign(
              Domain.DEPTH,
              3,
              "DEPTH[- ](?:DOMAIN|CONVER|CUBE|VOLUME|SECTION|STACK)|(?:TO|IN) DEPTH\\b",
              "the text header speaks of data in depth"),
          new Sign(
              Domain.TIME,
              3,
              "\\bTWT\\b|TWO[- ]WAY[- ]TIME|(?:TO|IN) TIME\\b",
              "the text header speaks of data in time"),
          new Sign(
              Domain.DEPTH,
              1,
              "P(?:RE)?SDM|DEPTH[- ]MIGRAT",
              "the text header mentions depth migration"),
          new Sign(
              Domain.DEPTH,
              3,
              "MIG\\w*[- _.]VEL(?s:.*)INT(?:ERVAL|\\.) ?VEL.*MIN",
              "interval velocities for migration are usually in depth"));

  private static final List<Sign> IN_NAME =
      List.of(
          new Sign(
              Domain.DEPTH, 3, "(?:.*[^A-Z])?DEPTH(?:[^A-Z].*)?", "the file's name says depth"),
          new Sign(
              Domain.TIME,
              3,
              "(?:.*[^A-Z])?(?:TWT|TIME)(?:[^A-Z].*)?",
              "the file's name says time"));

  private DomainEvidence() {}

  static Domain weigh(TraceSource source, TraceHeader first, TextHints hints, List<Doubt> doubts) {
    boolean statedDepth =
        hints.has(STATED + "DEPTH")
            || (source.facts().kind() == FileFacts.Kind.SU && first.traceId() == SU_DEPTH);
    if (statedDepth != hints.has(STATED + "(?:TIME|TWT)")) {
      return statedDepth ? Domain.DEPTH : Domain.TIME;
    }
    String name = FileNames.stem(source.file()).toUpperCase(Locale.ROOT);
    List<Sign> signs =
        Stream.concat(
                IN_TEXT.stream().filter(sign -> hints.has(sign.pattern())),
                IN_NAME.stream().filter(sign -> name.matches(sign.pattern())))
            .toList();
    int forDepth = weight(signs, Domain.DEPTH);
    int forTime = weight(signs, Domain.TIME);
    Domain domain = forDepth > forTime ? Domain.DEPTH : Domain.TIME;
    String taken = "The axis is taken to be " + domain.name().toLowerCase(Locale.ROOT) + ": ";
    String check = ". Check the domain.";
    if (forDepth > 0 && forTime > 0) {
      Domain other = domain == Domain.TIME ? Domain.DEPTH : Domain.TIME;
      doubts.add(
          new Doubt(
              Doubt.Topic.DOMAIN,
              taken + reasons(signs, domain) + ", although " + reasons(signs, other) + check));
    } else if (forDepth > 0 && signs.stream().noneMatch(sign -> sign.weight() == 2)) {
      doubts.add(new Doubt(Doubt.Topic.DOMAIN, taken + reasons(signs, domain) + check));
    }
    return domain;
  }

  private static int weight(List<Sign> signs, Domain domain) {
    return signs.stream().filter(sign -> sign.domain() == domain).mapToInt(Sign::weight).sum();
  }

  private static String reasons(List<Sign> signs, Domain domain) {
    return signs.stream()
        .filter(sign -> sign.domain() == domain)
        .map(Sign::reason)
        .collect(Collectors.joining(" and "));
  }
}
