package org.talik.app.log;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.ComboBox;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.data.Traces;
import org.talik.model.log.Log;
import org.talik.model.project.Layer;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.log.SonicLayout;
import org.talik.processing.log.SonicVelocity;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Measures velocity from the waveforms of a sonic probe. */
final class SonicTask extends LogTask {
  private static final String HEADERS = "From the headers";
  private static final List<String> ORDERS =
      Arrays.stream(SonicLayout.Order.values()).map(SonicTask::nameOf).toList();

  private final Map<String, Layer> layers = new LinkedHashMap<>();
  private final ComboBox<String> waveforms;
  private final ComboBox<String> order;
  private final NumberField first;
  private final NumberField step;
  private final NumberField near;
  private final NumberField far;
  private final NumberField slowest;
  private final NumberField fastest;
  private final NumberField likeness;

  SonicTask() {
    super("Sonic from waveforms");
    onFollow(
        (project, well) -> {
          layers.clear();
          project.layers().stream()
              .filter(layer -> layer.data() instanceof Traces)
              .forEach(layer -> layers.put(layer.name(), layer));
        });
    waveforms =
        names(
            "Waveforms",
            well -> List.copyOf(layers.keySet()),
            (well, name) -> tracesOf(name).axis().sampling().step() < 5e-5);
    order = choice("Traces", after(HEADERS, ORDERS), name -> name);
    first = number("First depth (m)", Double.NaN);
    step = number("Depth step (m)", Double.NaN);
    near = number("Near offset (m)", Double.NaN);
    far = number("Far offset (m)", Double.NaN);
    slowest = number("Slowest (m/s)", SonicVelocity.Limits.DEFAULT.slowest());
    fastest = number("Fastest (m/s)", SonicVelocity.Limits.DEFAULT.fastest());
    likeness = number("Least likeness", SonicVelocity.Limits.DEFAULT.leastLikeness());
    List.of(first, step)
        .forEach(
            field -> field.visibleProperty().bind(order.valueProperty().isNotEqualTo(HEADERS)));
    waveforms
        .valueProperty()
        .addListener(
            (property, before, name) -> {
              if (name != null && layers.containsKey(name)) {
                propose(tracesOf(name).headers());
              }
            });
    form.note(
        "Offsets run from the probe's source. A depth is that of the point midway between the receivers. Click a track to see that firing.");
  }

  @Override
  String resultName() {
    return "VP_SONIC";
  }

  @Override
  boolean suitsOtherWells() {
    return false;
  }

  @Override
  Job job() {
    if (waveforms.getValue() == null) {
      throw new IllegalArgumentException(
          "The project has no traces. Import the probe's waveforms first.");
    }
    Layer layer = Objects.requireNonNull(layers.get(waveforms.getValue()));
    Traces traces = (Traces) layer.data();
    double nearOffset = near.required("the near receiver's offset");
    double farOffset = far.required("the far receiver's offset");
    SonicLayout layout =
        order.getValue().equals(HEADERS)
            ? SonicLayout.fromHeaders(traces.headers(), nearOffset, farOffset)
            : SonicLayout.stated(
                traces.geometry().traceCount(),
                Arrays.stream(SonicLayout.Order.values())
                    .filter(one -> nameOf(one).equals(order.getValue()))
                    .findFirst()
                    .orElseThrow(),
                first.required("the first depth"),
                step.required("the depth step"),
                nearOffset,
                farOffset);
    SonicVelocity.Limits limits =
        new SonicVelocity.Limits(
            slowest.required("the slowest velocity"),
            fastest.required("the fastest velocity"),
            likeness.required("the least likeness"));
    String how =
        "From the delay in %s%s between receivers at %s and %s"
            .formatted(
                layer.name(),
                layer.synthetic() ? " (synthetic)" : "",
                Figures.brief(nearOffset),
                amount(farOffset, "m"));
    return (well, progress) -> {
      List<SonicVelocity.Pick> picks = SonicVelocity.pick(traces, layout, limits, progress);
      Log velocity = Log.of(SonicVelocity.curveOf(picks, "Velocity"));
      if (velocity.count() == 0) {
        throw new IllegalArgumentException(
            "No pair of waveforms in "
                + layer.name()
                + " matches within these velocities. Check the order of the traces and the offsets.");
      }
      Scale depths = Tracks.depths(List.of(velocity));
      SonicPlots plots = new SonicPlots(traces, picks);
      int failed = picks.size() - velocity.count();
      return Outcome.of(
              velocity.count()
                  + " of "
                  + Numbers.count(picks.size(), "firing")
                  + " give a velocity.",
              List.of(),
              List.of(plots.waveforms(depths), Tracks.of(depths, velocity, 0)))
          .giving(velocity, how)
          .withDetail(plots::firingAt)
          .warningIf(
              failed > 0,
              "The velocity has gaps at "
                  + Numbers.count(failed, "firing")
                  + " whose waveforms do not match clearly.")
          .warningIf(
              failed > picks.size() / 10,
              "So many fail that some of the rest may be a cycle out, or shear waves; check them against the waveforms.")
          .warningIf(
              velocity.depth(velocity.count() - 1) > well.totalDepth() + 1,
              "The waveforms reach below the known bottom of " + well.name() + ".");
    };
  }

  private static String nameOf(SonicLayout.Order order) {
    return switch (order) {
      case NEAR_FAR -> "Near, far, near, far…";
      case FAR_NEAR -> "Far, near, far, near…";
      case NEAR_THEN_FAR -> "All near, then all far";
    };
  }

  private Traces tracesOf(String name) {
    return (Traces) Objects.requireNonNull(layers.get(name)).data();
  }

  /** Whole metres are not proposed, as SEG-Y may have rounded them. */
  private void propose(TraceTable headers) {
    order.setValue(SonicLayout.isStatedIn(headers) ? HEADERS : ORDERS.get(0));
    SonicLayout.offsetsIn(headers)
        .filter(offsets -> offsets[0] % 1 != 0 || offsets[1] % 1 != 0)
        .ifPresent(
            offsets -> {
              near.show(offsets[0], 6);
              far.show(offsets[1], 6);
            });
  }
}
