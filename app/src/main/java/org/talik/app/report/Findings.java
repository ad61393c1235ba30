package org.talik.app.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.app.figure.Prose;
import org.talik.model.data.Horizon;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Location;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point3;
import org.talik.render.text.Figures;

/** The tables of horizons and diffractors, with how sure each is. */
final class Findings {
  private static final double WEAK = 0.5;
  private static final String NONE = "–";

  private Findings() {}

  static void horizons(Typesetter out, Project project) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Horizon horizon) {
        horizon.pickSets().stream()
            .filter(picks -> picks.pickCount() > 0)
            .forEach(picks -> rows.add(row(project, layer, picks)));
      }
    }
    out.heading("Horizons", Prose.heading(false));
    if (rows.isEmpty()) {
      out.paragraph("No horizon has been picked.", Prose.body(false), 0);
      return;
    }
    out.table(
        List.of(
            words("Horizon", 2),
            words("Picked on", 2),
            number("Picks", 0.8),
            number("Two-way time", 1.6),
            number("Elevation (m)", 1.5),
            number("Median confidence", 1.1),
            number("Weak picks", 0.8),
            number("Drawn or filled", 0.9),
            words("Depth comes from", 2.1)),
        rows);
    out.paragraph(
        "Confidence, from 0 to 1, is how well a tracked pick matches those it was tracked from; weak picks are under "
            + WEAK
            + ". Drawn and filled picks were not measured from the data. Where picks are in time, depth is only as good as the velocity: an error of 10 % in that is an error of 10 % in the depth below the datum.",
        Prose.small(false),
        0);
  }

  static void diffractors(Typesetter out, Project project) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof DiffractorStudy study) {
        study.diffractors().forEach(diffractor -> rows.add(row(layer, diffractor)));
      }
    }
    out.heading("Diffractors", Prose.heading(false));
    if (rows.isEmpty()) {
      out.paragraph("No diffractor has been placed.", Prose.body(false), 0);
      return;
    }
    out.table(
        List.of(
            words("Diffractor", 1.8),
            number("East (m)", 1.5),
            number("North (m)", 1.5),
            number("Elevation (m)", 1.3),
            number("Picks used", 0.7),
            number("Misfit (ms)", 0.7),
            words("Standing", 3.5)),
        rows);
    out.paragraph(
        "± is one standard deviation, from the fit to the picked times. The misfit is the root mean square of what the fit leaves.",
        Prose.small(false),
        0);
  }

  private static List<String> row(Project project, Layer layer, PickSet picks) {
    int[] picked = IntStream.range(0, picks.levels().length).filter(picks::isPicked).toArray();
    int[] measured =
        Arrays.stream(picked)
            .filter(at -> !picks.has(at, PickSet.DRAWN) && !picks.has(at, PickSet.FILLED))
            .toArray();
    double[] confidence =
        Arrays.stream(measured)
            .mapToDouble(at -> picks.confidence()[at])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    Carrier carrier = picks.carrier();
    boolean inTime = carrier.domain() == Domain.TIME;
    return List.of(
        named(layer.name(), layer),
        project.layer(carrier.layerId()).map(Layer::name).orElse(NONE),
        String.format(Locale.ROOT, "%,d", picked.length),
        inTime
            ? range(
                    Arrays.stream(picked)
                        .mapToDouble(at -> carrier.timeScale().perSecond() * picks.levels()[at]))
                + " "
                + carrier.timeScale().timeUnit()
            : NONE,
        range(Arrays.stream(picked).mapToDouble(at -> picks.pointAt(at).z())),
        confidence.length == 0
            ? NONE
            : Figures.fixed(
                (confidence[(confidence.length - 1) / 2] + confidence[confidence.length / 2]) / 2,
                2),
        confidence.length == 0
            ? NONE
            : percent(
                Arrays.stream(confidence).filter(value -> value < WEAK).count(), confidence.length),
        percent(picked.length - measured.length, picked.length),
        inTime
            ? "Velocity: "
                + carrier.hanging().velocity().name()
                + "; datum "
                + Figures.brief(carrier.hanging().datumElevation())
                + " m"
            : "Given in depth");
  }

  private static List<String> row(Layer layer, Diffractor diffractor) {
    Location location = diffractor.location();
    Point3 at = diffractor.position();
    Point3 sigma =
        location == null ? new Point3(Double.NaN, Double.NaN, Double.NaN) : location.sigma();
    String standing =
        location == null
            ? "Not located from picks, so its uncertainty is unknown."
            : location.ambiguous()
                ? "Ambiguous: the picks allow "
                    + location.shape().words()
                    + ". Do not rely on this position."
                : "One place, seen on "
                    + location.supportingGathers()
                    + (location.supportingGathers() == 1 ? " gather." : " gathers.");
    return List.of(
        named(diffractor.name(), layer),
        within(at.x(), sigma.x()),
        within(at.y(), sigma.y()),
        within(at.z(), sigma.z()),
        location == null
            ? NONE
            : (location.residuals().length - location.rejected().size())
                + " of "
                + location.residuals().length,
        location == null ? NONE : Figures.fixed(1000 * location.rms(), 2),
        standing + " " + diffractor.notes());
  }

  /** A name with what must be known of its layer. */
  static String named(String name, Layer layer) {
    return name
        + (layer.synthetic() ? " (synthetic)" : "")
        + (layer.positioned() ? "" : " (position unknown)");
  }

  private static String within(double value, double sigma) {
    return Figures.fixed(value, 1)
        + (Double.isFinite(sigma)
            ? " ± " + (sigma < 1 ? Figures.rough(sigma) : Figures.fixed(sigma, 1))
            : "");
  }

  private static String range(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    // On a small plot a tenth of a metre is too coarse.
    DoubleFunction<String> shown =
        value ->
            Math.max(-range.getMin(), range.getMax()) < 10
                ? Figures.fixed(value, 2)
                : Figures.fixed(value, 1);
    return range.getCount() == 0
        ? NONE
        : shown.apply(range.getMin()) + " to " + shown.apply(range.getMax());
  }

  private static String percent(long part, long whole) {
    return part > 0 && 100 * part < whole ? "< 1 %" : Math.round(100.0 * part / whole) + " %";
  }

  private static Typesetter.Column words(String title, double share) {
    return new Typesetter.Column(title, share, false);
  }

  private static Typesetter.Column number(String title, double share) {
    return new Typesetter.Column(title, share, true);
  }
}
