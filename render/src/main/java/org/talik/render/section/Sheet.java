package org.talik.render.section;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Dimension2D;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.project.Layer;
import org.talik.model.section.CellLookup;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.style.CellStyle;
import org.talik.render.ink.Ruling;
import org.talik.render.layer.CellColours;
import org.talik.render.layer.HungAxis;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;
import org.talik.render.workspace.Spot;

/** A subject as it is shown: its data, on a plane that may be flattened. */
record Sheet(Subject subject, Cut cut, Plane plane) {
  private static final double FINEST_ZOOM = 3;

  /** How the seismic readers begin the assumption that they set a gather's traces apart. */
  private static final String SPREAD = "The traces of a gather share one point";

  /** Whether the traces were set apart only to be seen. */
  boolean spread() {
    return subject.layer().assumptions().stream().anyMatch(note -> note.startsWith(SPREAD));
  }

  /** Whether distances and directions along it are real. */
  boolean surveyed() {
    return subject.layer().positioned() && !spread();
  }

  Flattening flattening() {
    return plane instanceof UprightPlane upright ? upright.flattening() : Flattening.NONE;
  }

  /** The area that shows it all. Slices from above and cells keep a true or a round proportion. */
  Area fitted(double width, double height) {
    Area all = flattening().around(cut.bounds());
    if (subject.upright() && cut.columns() != null) {
      return all;
    }
    all =
        subject.upright()
            ? all.scaled(all.middleU(), all.bottom() - all.height() / 5, 1.03, 1.2)
            : all;
    double filling =
        all.width() * plane.metresPerU() / width / (all.height() * plane.metresPerV(0) / height);
    double stretch = subject.upright() ? Math.max(1, Ticks.stepAtLeast(filling / 2.5)) : 1;
    return all.scaled(Math.max(1, stretch / filling), Math.max(1, filling / stretch));
  }

  /**
   * The most that can be zoomed out to. Around cells there is room for the wells and the ground.
   */
  Area widest(double width, double height) {
    return cut.columns() == null ? fitted(width, height).scaled(2.5, 2.5) : fitted(width, height);
  }

  /** The least width and height that can be zoomed in to. */
  Dimension2D narrowest() {
    Columns columns = cut.columns();
    return new Dimension2D(
        FINEST_ZOOM,
        columns == null ? cut.bounds().height() / 500 : FINEST_ZOOM * columns.levels().step());
  }

  /** The same zoom on another sheet, if that is of the same family. */
  Optional<Area> carry(Area area, Sheet to) {
    if (!cut.family().equals(to.cut.family())) {
      return Optional.empty();
    }
    boolean alike =
        flattening().applies() == to.flattening().applies()
            && flattening().name().equals(to.flattening().name());
    return Optional.of(
        alike
            ? area
            : area.moved(0, plane.shiftAt(area.middleU()) - to.plane.shiftAt(area.middleU())));
  }

  boolean covers(double u, double v) {
    return cut.bounds().contains(u, v + plane.shiftAt(u));
  }

  Axis down() {
    if (plane instanceof LevelPlane level) {
      return Axis.ofLines(
          level.inlinesAcross() ? "Crossline" : "Inline", level.down(), level.backwardsV());
    }
    boolean time = plane.carrier().domain() == Domain.TIME;
    TimeScale scale = plane.carrier().timeScale();
    String unit = " (" + scale.timeUnit() + ")";
    if (flattening().applies()) {
      return Axis.linear(
          time ? "Time below horizon" + unit : "Depth below horizon (m)",
          0,
          time ? scale.perSecond() : 1,
          0);
    }
    return cut.columns() == null
        ? Axis.linear("Elevation (m)", 0, -1, 0)
        : Axis.linear(
            unstacked() ? "Time" + unit : time ? "Two-way time" + unit : "Depth (m)",
            0,
            time ? scale.perSecond() : 1,
            0);
  }

  /** The times of a field record are neither two-way nor hung from a datum. */
  boolean unstacked() {
    return subject().layer().data() instanceof Traces traces && traces.prestack();
  }

  /** Distances for the foot of a section that is numbered along its top, where they are known. */
  Optional<Axis> distances() {
    return plane instanceof UprightPlane upright
            && cut.across().finest() > 0
            && upright.traverse().spacing() > 0
            && surveyed()
        ? Optional.of(Axis.ofDistance(upright.traverse()))
        : Optional.empty();
  }

  /** Such as "Inline 120, crossline 880, 152 ms · Amplitude -2130". */
  String reading(double u, double v) {
    Spot.OnSection place = plane.onSection(u, v);
    Layer layer = subject.layer();
    if (layer.data() instanceof CellSection section) {
      double distance = cut.across().valueAt().applyAsDouble(u);
      int cell = new CellLookup(section).cellAt(distance, plane.pointAt(u, v).z());
      return Figures.length(Math.rint(distance * 10) / 10)
          + " along · "
          + new CellColours(section, (CellStyle) layer.style()).reading(cell);
    }
    VerticalAxis axis =
        layer.data() instanceof Volume volume ? volume.axis() : ((Traces) layer.data()).axis();
    String where = "Trace " + (place.station() + 1);
    if (layer.data() instanceof Volume volume) {
      GridStations bins = new GridStations(volume.grid());
      if (place.station() < 0) {
        return "Outside the survey";
      }
      where =
          "Inline "
              + volume.grid().inlines().numberAt(bins.inlineOf(place.station()))
              + ", crossline "
              + volume.grid().crosslines().numberAt(bins.crosslineOf(place.station()));
    } else if (subject.count() > 1) {
      where =
          subject.part()
              + ", trace "
              + Math.round(cut.across().valueAt().applyAsDouble(place.column()));
    }
    OptionalDouble value = Objects.requireNonNull(cut.columns()).peek(u, v + plane.shiftAt(u));
    return where
        + ", "
        + new HungAxis(axis, layer.hanging()).label(axis.sampling().nearestIndex(place.level()))
        + (value.isPresent() ? " · " + Figures.reading(quantity(), value.getAsDouble()) : "");
  }

  Quantity quantity() {
    Layer layer = subject.layer();
    if (layer.data() instanceof CellSection section) {
      return section.property(((CellStyle) layer.style()).property()).quantity();
    }
    return layer.data() instanceof Volume volume
        ? volume.quantity()
        : ((Traces) layer.data()).quantity();
  }

  Optional<Ruling> ruling(Plot plot) {
    boolean inMetres = !subject.upright() || plane.carrier().domain() == Domain.DEPTH;
    boolean level = cut.columns() == null || (surveyed() && !unstacked() && evenlySpaced());
    return Ruling.of(
        plot.box(),
        level ? plot.uPerPixel() * plane.metresPerU() : Double.NaN,
        inMetres && (subject.upright() || level)
            ? plot.vPerPixel() * plane.metresPerV(0)
            : Double.NaN,
        !subject.upright());
  }

  /** Whether no trace is drawn further from its true distance than a hundredth of the line. */
  private boolean evenlySpaced() {
    if (!(plane instanceof UprightPlane upright)) {
      return true;
    }
    DoubleUnaryOperator distance = Axis.ofDistance(upright.traverse()).valueAt();
    double first = cut.bounds().left() + 0.5;
    double span = cut.bounds().width() - 1;
    return span > 0
        && IntStream.rangeClosed(1, 50)
            .mapToDouble(k -> k * span / 50)
            .allMatch(
                u ->
                    Math.abs(
                            Math.abs(
                                    distance.applyAsDouble(first + u)
                                        - distance.applyAsDouble(first))
                                - u * plane.metresPerU())
                        < 0.01 * span * plane.metresPerU());
  }
}
