package org.talik.app.radar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.radar.Curve;
import org.talik.model.radar.Setup;
import org.talik.model.space.Point2;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;

/** The mouse on the traces: a click finds or picks an event, and a drag shapes a curve. */
final class CurveHand implements ChartTool {
  private static final double NEAR_PIXELS = 9;

  private final Desk desk;
  private @Nullable Measured held;
  private boolean byHandle;

  CurveHand(Desk desk) {
    this.desk = desk;
  }

  /** Where a curve is held to move it: its apex, or a gather's nearest trace. */
  static double handleOf(Curve curve, Sheet sheet) {
    return curve.kind() == Curve.Kind.DIFFRACTION ? curve.position() : sheet.setup().separation();
  }

  static double[] extentOf(Curve curve, Sheet sheet, Frame frame) {
    double reach = 1.6 * sheet.search().reachOf(curve);
    double from = curve.kind() == Curve.Kind.DIFFRACTION ? curve.position() - reach : 0;
    double to =
        curve.kind() == Curve.Kind.DIFFRACTION ? curve.position() + reach : frame.x().high();
    return IntStream.rangeClosed(0, 300).mapToDouble(k -> from + (to - from) * k / 300).toArray();
  }

  private Optional<Measured> under(Pointer pointer, Sheet sheet) {
    return desk.shown().stream()
        .filter(
            one ->
                Arrays.stream(extentOf(one.curve(), sheet, pointer.frame()))
                    .anyMatch(
                        at -> pointer.pixelsTo(at, sheet.shownTime(one.curve(), at)) < NEAR_PIXELS))
        .min(Comparator.comparing(one -> one.index() != desk.selected.get()));
  }

  @Override
  public void click(Pointer pointer) {
    desk.sheet
        .get()
        .ifPresent(
            sheet -> {
              Optional<Measured> under = under(pointer, sheet);
              double time = pointer.y() / sheet.scale().perSecond();
              if (desk.byHand.get()) {
                pick(pointer, sheet);
              } else if (under.isPresent()) {
                desk.selected.set(under.get().index());
              } else if (!sheet.setup().spreading()) {
                desk.search(
                    "Fit hyperbola",
                    desk.next(),
                    search -> List.of(search.diffractionNear(pointer.x(), time)));
              } else {
                desk.problem.set(
                    "On a gather, click a bright spot of the spectrum, or pick by hand.");
              }
            });
  }

  /** Adds a pick to the chosen curve or to a new one, or removes the pick that was clicked. */
  private void pick(Pointer pointer, Sheet sheet) {
    Setup setup = sheet.setup();
    double travel = sheet.travelTime(pointer.y());
    double guess = Math.sqrt(sheet.profile().slowest() * sheet.profile().fastest());
    Optional<Measured> chosen = desk.chosen();
    Curve curve =
        chosen
            .map(Measured::curve)
            .orElseGet(
                () ->
                    new Curve(
                        setup.spreading() ? desk.scanned.get() : Curve.Kind.DIFFRACTION,
                        sheet.profile().index(),
                        setup.spreading() ? 0 : pointer.x(),
                        travel,
                        guess,
                        List.of()));
    List<Point2> picks = new ArrayList<>(curve.picks());
    if (!picks.removeIf(
        pick ->
            pointer.pixelsTo(pick.x(), pick.y() * sheet.scale().perSecond()) < NEAR_PIXELS / 2)) {
      picks.add(new Point2(pointer.x(), travel + setup.timeZero()));
    }
    if (chosen.flatMap(Measured::fit).isEmpty()
        && !picks.isEmpty()
        && curve.kind() == Curve.Kind.DIFFRACTION) {
      Point2 top = Collections.min(picks, Comparator.comparingDouble(Point2::y));
      curve = curve.moved(top.x(), top.y() - setup.timeZero(), curve.velocity());
    }
    desk.put("Pick", chosen.map(Measured::index).orElse(desk.next()), curve.withPicks(picks));
  }

  @Override
  public boolean grab(Pointer pointer) {
    held = null;
    desk.sheet
        .get()
        .ifPresent(
            sheet ->
                under(pointer, sheet)
                    .ifPresent(
                        one -> {
                          held = one;
                          double handle = handleOf(one.curve(), sheet);
                          byHandle =
                              pointer.pixelsTo(handle, sheet.shownTime(one.curve(), handle))
                                  < NEAR_PIXELS;
                          desk.selected.set(one.index());
                        }));
    return held != null;
  }

  @Override
  public void drag(Pointer pointer) {
    shaped(pointer, (index, curve) -> desk.study.preview(now -> now.withCurve(index, curve)));
  }

  @Override
  public void release(Pointer pointer) {
    shaped(pointer, (index, curve) -> desk.put("Move curve", index, curve));
    held = null;
  }

  private void shaped(Pointer pointer, BiConsumer<Integer, Curve> use) {
    Measured one = held;
    if (one != null) {
      desk.sheet
          .get()
          .ifPresent(
              sheet ->
                  use.accept(
                      one.index(),
                      byHandle
                          ? shifted(one.curve(), pointer, sheet)
                          : opened(one.curve(), pointer, sheet)));
    }
  }

  private static Curve shifted(Curve curve, Pointer pointer, Sheet sheet) {
    return through(
        curve,
        curve.kind() == Curve.Kind.DIFFRACTION ? pointer.x() : 0,
        sheet.travelTime(pointer.y()),
        curve.velocity(),
        sheet);
  }

  /** The curve of a velocity that has a given time at its handle. */
  private static Curve through(
      Curve curve, double position, double time, double velocity, Sheet sheet) {
    double direct = sheet.setup().separation() / velocity;
    return curve.moved(
        position,
        curve.kind() == Curve.Kind.DIRECT
            ? time - direct
            : Math.sqrt(Math.max(0, Math.max(0, time) * time - direct * direct)),
        velocity);
  }

  /**
   * Keeps the handle still, and finds by halving the velocity at which the curve meets the mouse.
   */
  private static Curve opened(Curve curve, Pointer pointer, Sheet sheet) {
    double atHandle = curve.timeAt(handleOf(curve, sheet), sheet.setup().separation());
    double slow = sheet.profile().slowest();
    double fast = sheet.profile().fastest();
    Curve trial = curve;
    for (int round = 0; round < 30; round++) {
      trial = through(curve, curve.position(), atHandle, (slow + fast) / 2, sheet);
      if (sheet.shownTime(trial, pointer.x()) > pointer.y()) {
        slow = trial.velocity();
      } else {
        fast = trial.velocity();
      }
    }
    return trial;
  }
}
