package org.talik.devices.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.layout.Rig;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Point3;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.Require;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.SurveySymbols;
import org.talik.model.symbol.Symbol;

/** What the scene and the map show of the equipment during one step of a survey. */
public final class Crew {
  /** The colour of whatever is listening, as 0xAARRGGBB. */
  public static final int LIVE = 0xFF2BE08A;

  /** The colour of whatever is sending. */
  public static final int FIRING = 0xFFFFD23F;

  private static final int[] BANKS = {LIVE, 0xFFFF8FB1, 0xFF7FD8FF, 0xFFD6A8FF};
  private static final int BEAM = 0x402BE08A;

  private Crew() {}

  /** A layout's markers in grey, so that those at work stand out. */
  public static List<Symbol> idle(List<Symbol> layout) {
    return layout.stream()
        .map(
            symbol ->
                symbol instanceof Symbol.Markers own
                    ? new Symbol.Markers(own.points(), own.glyph(), own.size(), SurveySymbols.PATH)
                    : symbol)
        .toList();
  }

  /**
   * The source and the live spread, or a cross for a void shot.
   *
   * @param rig tells kinds of recorder apart; null if the instruments are not known
   * @param phase how much of the shot is over, from 0 to 1
   */
  public static List<Symbol> shot(SurveyStep.Shot shot, @Nullable Rig rig, double phase) {
    List<Symbol> symbols = new ArrayList<>();
    if (shot.voided()) {
      return List.of(
          mark(shot.source(), Symbol.Glyph.CROSS, 18, SurveySymbols.SOURCE),
          new Symbol.Tag(shot.source(), "Shot " + shot.record() + ": void"));
    }
    List<Symbol> tags =
        new ArrayList<>(List.of(new Symbol.Tag(shot.source(), "Shot " + shot.record())));
    List<Rig.Bank> banks = rig == null ? List.of() : rig.banks();
    shot.spread().stream()
        .collect(
            Collectors.groupingBy(
                receiver -> rig == null ? 0 : banks.indexOf(rig.bankOf(receiver))))
        .forEach(
            (bank, receivers) -> {
              List<Point3> points = receivers.stream().map(Receiver::position).toList();
              Receiver.InHole deepest = receivers.get(receivers.size() - 1).inHole();
              symbols.add(
                  new Symbol.Markers(
                      points,
                      deepest == null ? Symbol.Glyph.TRIANGLE : Symbol.Glyph.SQUARE,
                      shot.spread().size() > 100 ? 6 : 8.5,
                      BANKS[bank % BANKS.length]));
              if (deepest != null) {
                tags.add(
                    new Symbol.Tag(
                        points.get(points.size() - 1),
                        Require.words(
                            "{} at {} m",
                            points.size() > 1 ? "Chain" : "Tool",
                            deepest.measuredDepth())));
              } else if (banks.size() > 1) {
                tags.add(
                    new Symbol.Tag(
                        points.get(points.size() / 2), banks.get(bank).recorder().name()));
              }
            });
    if (phase > 0 && phase < 0.3) {
      symbols.add(mark(shot.source(), Symbol.Glyph.RING, 16 + 110 * phase, FIRING));
    }
    symbols.add(mark(shot.source(), Symbol.Glyph.STAR, 18, FIRING));
    symbols.addAll(tags);
    return symbols;
  }

  /**
   * The electrodes on the switch box and the four in use, joined to where their reading is plotted.
   */
  public static List<Symbol> reading(
      SurveyStep.Reading reading, List<Point3> electrodes, Point3 plotted) {
    List<Symbol> symbols = new ArrayList<>();
    symbols.add(
        new Symbol.Track(
            electrodes.subList(reading.firstLive(), reading.lastLive() + 1),
            3,
            SurveySymbols.SENSOR,
            false));
    int[] four = {reading.a(), reading.b(), reading.m(), reading.n()};
    for (int k = 0; k < four.length; k++) {
      if (four[k] != SurveyStep.Reading.REMOTE) {
        Point3 at = electrodes.get(four[k]);
        int colour = k < 2 ? FIRING : LIVE;
        symbols.add(new Symbol.Track(List.of(at, plotted), 1.2, colour, false));
        symbols.add(mark(at, k < 2 ? Symbol.Glyph.DIAMOND : Symbol.Glyph.TRIANGLE, 11, colour));
        symbols.add(new Symbol.Tag(at, "ABMN".substring(k, k + 1)));
      }
    }
    symbols.add(mark(plotted, Symbol.Glyph.DOT, 7, SurveySymbols.SOURCE));
    return symbols;
  }

  /** The cart, and its track from the start of the line. */
  public static List<Symbol> cart(List<SurveyStep.Sounding> walked) {
    SurveyStep.Sounding now = walked.get(walked.size() - 1);
    return List.of(
        new Symbol.Track(
            walked.stream().map(SurveyStep.Sounding::position).toList(), 3, LIVE, false),
        mark(now.position(), Symbol.Glyph.SQUARE, 13, FIRING),
        new Symbol.Tag(now.position(), "Radar, line " + (now.line() + 1)));
  }

  /** The probe, and the stretch of hole that it has logged. */
  public static List<Symbol> probe(List<SurveyStep.Stop> passed) {
    int last = passed.size() - 1;
    SurveyStep.Stop now = passed.get(last);
    return List.of(
        new Symbol.Track(
            IntStream.rangeClosed(0, 40)
                .mapToObj(i -> passed.get(last * i / 40).position())
                .toList(),
            3,
            LIVE,
            false),
        mark(now.position(), Symbol.Glyph.DIAMOND, 14, FIRING),
        new Symbol.Tag(now.position(), Require.words("Probe at {} m", now.measuredDepth())));
  }

  /** The aircraft at the end of a stretch of flight, and its beam over that stretch's returns. */
  public static List<Symbol> aircraft(SurveyStep.Pass pass, List<Point3> returns) {
    Point3 at =
        Point3.of(
            pass.position()
                .vector()
                .add(pass.speed() * pass.duration(), ToolFrame.level(pass.heading())));
    return List.of(
        new Symbol.Hull(Stream.concat(Stream.of(at), returns.stream()).toList(), BEAM),
        new Symbol.Markers(returns, Symbol.Glyph.DOT, 2.5, LIVE),
        mark(at, Symbol.Glyph.DIAMOND, 14, FIRING),
        new Symbol.Tag(at, "Aircraft, line " + (pass.line() + 1)));
  }

  private static Symbol mark(Point3 at, Symbol.Glyph glyph, double size, int colour) {
    return new Symbol.Markers(List.of(at), glyph, size, colour);
  }
}
