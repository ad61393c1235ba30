package org.talik.app.refraction;

import java.util.Comparator;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.app.inspector.Bound;
import org.talik.model.space.Point2;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;

/** Drags the ends of segments, and changes the picks that are clicked or boxed. */
final class TimesHand implements ChartTool {
  private static final double REACH = 10;

  /** What a click or a box does to picks. */
  enum Action {
    SWITCH_OFF("Switch off", pick -> pick.withOff("switched off by hand")),
    SWITCH_ON("Switch on", pick -> pick.withOff("")),
    FIRST("Assign to layer 1", pick -> pick.withLayer(1)),
    SECOND("Assign to layer 2", pick -> pick.withLayer(2)),
    THIRD("Assign to layer 3", pick -> pick.withLayer(3)),
    AUTOMATIC("Assign automatically", pick -> pick.withLayer(0));

    final String label;

    @SuppressWarnings("ImmutableEnumChecker")
    final UnaryOperator<TimePick> change;

    Action(String label, UnaryOperator<TimePick> change) {
      this.label = label;
      this.change = change;
    }
  }

  private record Handle(Branch branch, int segment) {}

  private final Bound<TravelTimes> study;
  private final Supplier<Action> action;
  private final Runnable redraw;
  private @Nullable TimesPlot plot;
  private @Nullable Handle held;
  private @Nullable Pointer start;
  private @Nullable Pointer now;

  TimesHand(Bound<TravelTimes> study, Supplier<Action> action, Runnable redraw) {
    this.study = study;
    this.action = action;
    this.redraw = redraw;
  }

  void workOn(TimesPlot shown) {
    plot = shown;
  }

  @Override
  public void click(Pointer pointer) {
    TimesPlot on = plot;
    if (on != null) {
      ToDoubleFunction<Integer> gap = i -> pointer.pixelsTo(on.x(i), on.y(i));
      on.shown()
          .boxed()
          .filter(i -> gap.applyAsDouble(i) <= REACH)
          .min(Comparator.comparingDouble(gap))
          .ifPresent(i -> apply(Set.of(i)));
    }
  }

  @Override
  public boolean grab(Pointer pointer) {
    TimesPlot on = plot;
    if (on == null) {
      return false;
    }
    ToDoubleFunction<Handle> gap =
        handle -> {
          Point2 at = on.plotted(handle.branch(), handle.branch().ends().get(handle.segment()));
          return pointer.pixelsTo(at.x(), at.y());
        };
    held =
        on.branches().stream()
            .flatMap(
                branch -> IntStream.range(0, branch.layers()).mapToObj(k -> new Handle(branch, k)))
            .filter(handle -> gap.applyAsDouble(handle) <= REACH)
            .min(Comparator.comparingDouble(gap))
            .orElse(null);
    start = held == null ? pointer : null;
    return true;
  }

  @Override
  public void drag(Pointer pointer) {
    now = pointer;
    if (held != null) {
      study.preview(moving(held, pointer));
    }
    redraw.run();
  }

  @Override
  public void release(Pointer pointer) {
    TimesPlot on = plot;
    if (held != null) {
      study.edit("Move a segment", moving(held, pointer));
    } else if (start != null && on != null) {
      Rectangle2D box = box(start, pointer);
      apply(
          on.shown()
              .filter(i -> box.contains(pointer.frame().pixel(on.x(i), on.y(i))))
              .boxed()
              .collect(Collectors.toSet()));
    }
    held = null;
    start = null;
    now = null;
    redraw.run();
  }

  void paint(Ink ink, Frame frame, SceneTheme theme) {
    if (start != null && now != null) {
      ink.outline(box(start, now), Nib.dashed(theme.accent(), 1.2));
    }
  }

  private static Rectangle2D box(Pointer from, Pointer to) {
    Point2D one = to.frame().pixel(from.x(), from.y());
    Point2D other = to.frame().pixel(to.x(), to.y());
    return new Rectangle2D(
        Math.min(one.getX(), other.getX()),
        Math.min(one.getY(), other.getY()),
        Math.abs(one.getX() - other.getX()),
        Math.abs(one.getY() - other.getY()));
  }

  /** An end stays between its neighbours. */
  private static UnaryOperator<TravelTimes> moving(Handle handle, Pointer to) {
    Branch branch = handle.branch();
    int k = handle.segment();
    double own = branch.ends().get(k).x();
    double least = k == 0 ? 0 : branch.ends().get(k - 1).x();
    double most = k == branch.layers() - 1 ? 10 * own : branch.ends().get(k + 1).x();
    return times -> {
      double offset = (to.x() - times.along(branch.shot())) * (branch.forward() ? 1 : -1);
      double margin = 0.001 * (most - least);
      return times.withSettings(
          times
              .settings()
              .drawing(
                  branch.withEnd(
                      k,
                      new Point2(
                          Math.max(least + margin, Math.min(most - margin, offset)),
                          to.y() / 1000))));
    };
  }

  private void apply(Set<Integer> picks) {
    Action chosen = action.get();
    if (!picks.isEmpty()) {
      study.edit(
          chosen.label,
          times ->
              times.mapped(
                  i ->
                      picks.contains(i)
                          ? chosen.change.apply(times.picks().get(i))
                          : times.picks().get(i)));
    }
  }
}
