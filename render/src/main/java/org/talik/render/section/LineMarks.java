package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.WellStyle;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.ink.Ink;
import org.talik.render.layer.WellColours;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Highlight;

/** The wells, horizons, faults and highlighted samples near a line, by distance and elevation. */
public final class LineMarks {

  /** Its points have the distance as x and the negated elevation as y. */
  private final Overlay overlay;

  private LineMarks(Overlay overlay) {
    this.overlay = overlay;
  }

  /**
   * What one layer puts on a line.
   *
   * @param members the layers that are shown, whose picks are projected along with them
   */
  public static LineMarks of(
      Layer layer, SectionLine line, Map<Layer, Projected> members, double wellReach) {
    Overlay made = Overlay.NOTHING;
    if (layer.data() instanceof Horizon horizon) {
      made = horizon(layer, horizon, line, members);
    } else if (layer.data() instanceof Fault) {
      made = byDistance(FaultMarks.of(layer, line.layer(), line.plane()), line);
    } else if (layer.data() instanceof WellSet && !line.layer().positioned()) {
      String why = layer.name() + " is not shown: the line's position is unknown; place it first";
      made = new Overlay(List.of(), List.of(new Drawing.Note(why, true)), List.of());
    } else if (layer.data() instanceof WellSet set) {
      made =
          wells(layer, new WellColours(set, (WellStyle) layer.style()), line, members, wellReach);
    }
    return new LineMarks(made);
  }

  public static LineMarks of(Highlight highlight, SectionLine line, double reach) {
    return new LineMarks(
        byDistance(HighlightMarks.of(highlight, line.plane(), line.layer(), reach), line));
  }

  public static LineMarks joined(List<LineMarks> parts) {
    return new LineMarks(Overlay.joined(parts.stream().map(part -> part.overlay).toList()));
  }

  public boolean isEmpty() {
    return overlay.marks().isEmpty();
  }

  public List<Drawing.Note> notes() {
    return overlay.notes();
  }

  public List<Legend> legends() {
    return overlay.legends();
  }

  /** The elevation of each point of each solid line. */
  public DoubleStream elevations() {
    return overlay.marks().stream()
        .filter(mark -> mark instanceof Mark.Path path && path.stroke() != Mark.Stroke.FAR)
        .flatMap(mark -> ((Mark.Path) mark).points().stream())
        .mapToDouble(point -> -point.y());
  }

  /** Takes a frame of distance and elevation, to which the ink is clipped. */
  public void paint(Ink ink, Frame frame, SceneTheme theme, boolean named) {
    Plot plot = plotOf(frame);
    InkMarks.paint(ink, overlay.marks(), plot);
    if (named) {
      InkMarks.name(ink, overlay.marks(), plot, theme);
    }
  }

  /** Where {@link #paint} writes names. */
  public List<Rectangle2D> names(Ink ink, Frame frame) {
    return new NameTags()
        .lay(overlay.marks(), plotOf(frame), ink::width, ink::fitted).stream()
            .map(NameTags.Tag::box)
            .toList();
  }

  private static Plot plotOf(Frame frame) {
    return new Plot(
        frame.area(),
        new Area(frame.x().low(), frame.x().high(), -frame.y().high(), -frame.y().low()));
  }

  private static Overlay wells(
      Layer layer,
      WellColours colours,
      SectionLine line,
      Map<Layer, Projected> members,
      double reach) {
    List<Drawing.Note> misties = new ArrayList<>();
    members.forEach(
        (member, data) ->
            WellMarks.shownWells(layer)
                .forEach(
                    well ->
                        mistie(well, member, data.patch(), line, reach).ifPresent(misties::add)));
    return Overlay.joined(
        List.of(
            byDistance(
                WellMarks.of(layer, colours, line.plane(), new Area(0, 0, 0, 0), reach), line),
            new Overlay(List.of(), misties, List.of())));
  }

  /** Tied or not, a well stands at its true elevation, where a wrong velocity will not hang it. */
  private static Optional<Drawing.Note> mistie(
      Well well, Layer member, Patch patch, SectionLine line, double reach) {
    Carrier carrier = Carriers.of(member).orElseThrow();
    TimeDepth times = well.timeDepth();
    if (times == null || carrier.domain() != Domain.TIME) {
      return Optional.empty();
    }
    double worst = 0;
    for (int k = 0; k < times.measuredDepth().length; k++) {
      Point3 point = well.pointAt(times.measuredDepth()[k]);
      if (point.z() <= patch.top()
          && point.z() >= patch.bottom()
          && line.placeOf(point.onMap()).filter(place -> place.offset() <= reach).isPresent()) {
        worst = Math.max(worst, Math.abs(carrier.levelOf(point.z()) - times.twoWaySeconds()[k]));
      }
    }
    String text =
        member.name()
            + " hangs up to "
            + Figures.fixed(1000 * worst, 0)
            + " ms off the "
            + (well.isTied() ? "tie" : "checkshots")
            + " of "
            + well.name();
    return worst > WellMarks.MISTIE_WORTH_SAYING
        ? Optional.of(new Drawing.Note(text, true))
        : Optional.empty();
  }

  private static Overlay horizon(
      Layer layer, Horizon horizon, SectionLine line, Map<Layer, Projected> members) {
    int colour = ((HorizonStyle) layer.style()).colour();
    List<Mark> marks = new ArrayList<>();
    List<PickSet> others = new ArrayList<>();
    for (PickSet picks : horizon.pickSets()) {
      members.entrySet().stream()
          .filter(member -> member.getKey().id().equals(picks.carrier().layerId()))
          .flatMap(member -> Stream.ofNullable(member.getValue().alignment()))
          .filter(found -> found.source().count() == picks.levels().length)
          .findFirst()
          .ifPresentOrElse(
              alignment -> marks.addAll(carried(picks, alignment, colour)),
              () -> others.add(picks));
    }
    Layer rest = layer.withData(new Horizon(horizon.event(), others));
    byDistance(HorizonMarks.of(rest, line.layer(), line.plane()), line).marks().stream()
        .filter(mark -> !(mark instanceof Mark.Name))
        .forEach(marks::add);
    return Overlay.named(marks, layer, colour, Comparator.comparingDouble(Point2::x));
  }

  private static List<Mark> carried(PickSet picks, Alignment alignment, int colour) {
    List<Mark> marks = new ArrayList<>();
    List<Point2> run = new ArrayList<>();
    int[] stations = alignment.source().stations();
    for (int k = 0; k <= stations.length; k++) {
      double level = k < stations.length ? picks.levels()[stations[k]] : Double.NaN;
      if (!Double.isNaN(level) && !Double.isNaN(alignment.distanceOf(k))) {
        run.add(new Point2(alignment.distanceOf(k), -picks.carrier().elevationOf(level)));
      } else if (!run.isEmpty()) {
        marks.add(
            run.size() == 1
                ? new Mark.Symbol(run.get(0), Mark.Shape.NODE, colour, null)
                : new Mark.Path(List.copyOf(run), Mark.Stroke.PICKED, colour, null));
        run.clear();
      }
    }
    return marks;
  }

  private static Overlay byDistance(Overlay overlay, SectionLine line) {
    UnaryOperator<Point2> move =
        point -> new Point2(line.traverse().distanceAt(point.x()), point.y());
    return new Overlay(
        overlay.marks().stream().map(mark -> mark.moved(move)).toList(),
        overlay.notes(),
        overlay.legends());
  }
}
