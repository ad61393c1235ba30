package org.talik.model.survey;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point2;
import org.talik.model.symbol.Symbol;

/**
 * Radar lines along a baseline and to its left, then cross lines over the same ground.
 *
 * @param crossLines at the same spacing; zero for none
 */
public record RadarLayout(
    Baseline grid,
    double length,
    double traceSpacing,
    int lines,
    @Omissible double lineSpacing,
    @Omissible int crossLines)
    implements Layout {
  private static final double WALKING_SPEED = 0.5;

  public RadarLayout {
    Require.positive("the line length", length);
    Require.within("the trace spacing", traceSpacing, 0.001, length);
    Require.within("the number of lines", lines, 1, 1000);
    Require.within("the number of cross lines", crossLines, 0, 1000);
    Require.within("the line spacing", lineSpacing, lines > 1 ? 0.001 : 0, 1e5);
    Require.that(crossLines == 0 || lines > 1, "cross lines need at least two lines to cross");
    Require.that(
        (crossLines - 1) * lineSpacing <= length + 1e-9,
        "{} cross lines do not fit along {} m",
        crossLines,
        length);
    Require.within(
        "the number of traces",
        (lines * length + crossLines * (lines - 1) * lineSpacing) / traceSpacing,
        1,
        MOST_STEPS);
  }

  /** The traces of one line, counted from 0 with the cross lines last. */
  public List<SurveyStep.Sounding> line(int line, Relief ground) {
    Objects.checkIndex(line, lines + crossLines);
    boolean cross = line >= lines;
    int before = Math.min(line, lines) * traces(false) + Math.max(0, line - lines) * traces(true);
    return IntStream.range(0, traces(cross))
        .mapToObj(
            trace ->
                new SurveyStep.Sounding(
                    (before + trace) * traceSpacing / WALKING_SPEED,
                    line,
                    trace,
                    ground.on(place(line, trace)),
                    grid.azimuth() - (cross ? 90 : 0)))
        .toList();
  }

  private int traces(boolean cross) {
    return (int) Math.floor((cross ? (lines - 1) * lineSpacing : length) / traceSpacing + 1e-9) + 1;
  }

  private Point2 place(int line, double trace) {
    return line < lines
        ? grid.at(trace * traceSpacing, line * lineSpacing)
        : grid.at((line - lines) * lineSpacing, trace * traceSpacing);
  }

  @Override
  public List<SurveyStep.Sounding> steps(Relief ground) {
    return IntStream.range(0, lines + crossLines)
        .boxed()
        .flatMap(line -> line(line, ground).stream())
        .toList();
  }

  @Override
  public List<Symbol> symbols(Relief ground) {
    return IntStream.range(0, lines + crossLines)
        .mapToObj(
            line ->
                SurveySymbols.path(
                    IntStream.rangeClosed(0, 10)
                        .mapToObj(
                            i -> ground.on(place(line, (traces(line >= lines) - 1) * i / 10.0)))
                        .toList(),
                    false))
        .toList();
  }

  @Override
  public String summary() {
    return Require.words(
        "{} radar traces on {} lines",
        lines * traces(false) + crossLines * traces(true),
        lines + crossLines);
  }
}
