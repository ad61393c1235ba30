package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.AZIMUTH;
import static org.talik.model.format.well.WellRoles.DIP;
import static org.talik.model.format.well.WellRoles.ELEVATION;
import static org.talik.model.format.well.WellRoles.WELL;
import static org.talik.model.format.well.WellRoles.X;
import static org.talik.model.format.well.WellRoles.Y;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.space.Point2;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Standing;
import org.talik.model.well.Station;

/** A list of well heads or drill collars, perhaps with each hole's length and direction. */
final class CollarUse extends WellUse {
  private static final ColumnRole TOTAL_DEPTH =
      ColumnRole.optional(
          "depth",
          "Total depth",
          Measure.LENGTH,
          "total depth",
          "max depth",
          "final depth",
          "end depth",
          "hole depth",
          "eoh",
          "eoh depth",
          "td",
          "td md",
          "loca fdep",
          "depth",
          "length",
          "hole length");
  private static final String FILE_WORDS = "collars?|heads?|headers?|wells|(bore|drill)?holes";
  private static final Pattern HOLE_NAME =
      Pattern.compile("(?i)(bh|d?dh|rc|mw|well|hole|bore).{0,6}\\d.*");

  CollarUse() {
    super(
        "collars",
        "Well heads or collars",
        WELL.withRequired(true),
        X,
        Y,
        TOTAL_DEPTH,
        ELEVATION,
        DIP,
        AZIMUTH.withRequired(false));
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    boolean hinted = isCalled(table, FILE_WORDS);
    if (!table.hasHeadings()) {
      return isShaped(table, "tnnnn?") && (hinted || namesHoles(table, 0))
          ? proposal(
              ColumnMapping.inOrder(table, WELL, X, Y, ELEVATION, TOTAL_DEPTH),
              hinted ? Confidence.LIKELY : Confidence.GUESS)
          : Optional.empty();
    }
    ColumnMapping named = ColumnMapping.byHeadings(table, roles());
    ColumnMapping mapping = orMatching(named, table, WELL, "name|id|site.?id|label|no|nr");
    ColumnMapping downHole =
        ColumnMapping.byHeadings(table, List.of(TopsUse.NAME, IntervalUse.FROM));
    boolean alongHole =
        downHole.has(IntervalUse.FROM)
            || (downHole.has(TopsUse.NAME)
                && table.columns().stream().anyMatch(column -> column.isCalled("md")));
    if (alongHole
        || !mapping.missing(roles()).isEmpty()
        || shareOfNewNames(table, mapping) <= 0.6) {
      return Optional.empty();
    }
    boolean drilled =
        table.columns().stream()
            .anyMatch(
                column ->
                    Stream.of("kb", "rkb", "td", "total depth", "eoh").anyMatch(column::isCalled));
    boolean sure = named.has(WELL) || hinted || drilled || namesHoles(table, mapping.column(WELL));
    return proposal(mapping, sure ? Confidence.CERTAIN : Confidence.GUESS);
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    List<WellTable.Hole> holes = table.holes(progress);
    double[] dips = new double[holes.size()];
    for (int i = 0; i < dips.length; i++) {
      dips[i] = SurveyUse.angle(lastOf(holes.get(i)), DIP, -90, 90);
    }
    DoubleUnaryOperator inclination =
        table.mapping().has(DIP) ? Surveys.inclinationFromDip(dips, table.remarks) : dip -> dip;
    for (int i = 0; i < dips.length; i++) {
      WellBuilder well = holes.get(i).well();
      WellTable.Entry entry = lastOf(holes.get(i));
      if (holes.get(i).entries().size() > 1) {
        table.remarks.doubt(well.name, "listed more than once; the last row is used.");
      }
      if (table.isInDegrees()) {
        well.placeAt(
            HeadFrames.degrees(entry.text(X)),
            HeadFrames.degrees(entry.text(Y)),
            Standing.SURVEYED);
      } else {
        well.placeAt(entry.value(X), entry.value(Y), Standing.SURVEYED);
      }
      well.raiseTo(entry.value(ELEVATION), Standing.SURVEYED);
      well.statedDepth = Math.abs(entry.value(TOTAL_DEPTH));
      if (!Double.isNaN(dips[i])) {
        Surveys.apply(
            List.of(new Station(0, inclination.applyAsDouble(dips[i]), entry.value(AZIMUTH))),
            false,
            well,
            table.remarks);
      }
    }
    forgetZeroPositions(holes, table.remarks);
    return table.toFile("Collars…", holes, true);
  }

  /** On a national grid, (0, 0) is how a database says that a hole was never surveyed. */
  private static void forgetZeroPositions(List<WellTable.Hole> holes, Remarks remarks) {
    Point2 zero = new Point2(0, 0);
    double nearest =
        holes.stream()
            .mapToDouble(hole -> hole.well().onMap.distanceTo(zero))
            .filter(distance -> distance > 0)
            .min()
            .orElse(0);
    for (WellTable.Hole hole : holes) {
      if (nearest > 100_000 && hole.well().onMap.equals(zero)) {
        hole.well().position = Standing.UNKNOWN;
        remarks.warn(hole.well().name, "the coordinates are empty or zero.");
      }
    }
  }

  private static WellTable.Entry lastOf(WellTable.Hole hole) {
    return hole.entries().get(hole.entries().size() - 1);
  }

  private static boolean namesHoles(Table table, int column) {
    return table.sample().stream().allMatch(row -> HOLE_NAME.matcher(row.text(column)).matches());
  }
}
