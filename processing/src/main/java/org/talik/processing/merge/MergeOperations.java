package org.talik.processing.merge;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.merge.TimingTable;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;
import org.talik.processing.response.PoleZero;

/** The steps that make the records of different recorders alike, and that undo their shifts. */
public final class MergeOperations {
  private static final List<TraceField> DRIFT_FIELDS =
      List.of(TraceField.CLOCK_DRIFT, TraceField.CLOCK_SHIFT, TraceField.STATIC);

  record Corrections(
      @Param(about = "A table with the columns clock, time and error_ms.", usual = "")
          Reference table) {}

  record Drifts(
      @Param(
              about = "Less than this is taken for the station's own static.",
              usual = "8",
              unit = Unit.VERTICAL,
              min = 0.01)
          double smallest,
      @Param(
              about = "How far to look either way.",
              usual = "500",
              unit = Unit.VERTICAL,
              min = 0.1,
              max = 60_000)
          double largest) {
    Drifts {
      if (largest <= smallest) {
        throw new IllegalArgumentException("largest must be above smallest");
      }
    }
  }

  record Scaling(
      @Param(
              about = "The recorder type that the others are made like; auto for the lowest.",
              usual = "auto")
          OptionalDouble reference,
      @Param(
              about = "Sensors this close count as one station.",
              usual = "0.5",
              unit = Unit.METRES,
              min = 0)
          double distance,
      @Param(
              about = "How far their clocks may differ.",
              usual = "500",
              unit = Unit.VERTICAL,
              min = 0,
              max = 60_000)
          double largestLag) {}

  record Matching(
      @Param(
              about = "The natural frequency of the geophones that were used.",
              usual = "8",
              unit = Unit.FREQUENCY,
              min = 0.001)
          double natural,
      @Param(
              about = "Their damping, as a fraction of critical.",
              usual = "0.7",
              min = 0.05,
              max = 10)
          double damping,
      @Param(
              about = "That of the geophones to be imitated; 0 for ground velocity.",
              usual = "0",
              unit = Unit.FREQUENCY,
              min = 0)
          double wanted,
      @Param(about = "Their damping.", usual = "0.7", min = 0.05, max = 10) double wantedDamping,
      @Param(
              about =
                  "Frequencies that were recorded more weakly than this are not fully restored.",
              usual = "2",
              unit = Unit.PERCENT,
              min = 0.01,
              max = 100)
          double waterLevel,
      @Param(about = "The recorder type to change; auto for all traces.", usual = "auto")
          OptionalDouble type) {}

  record Reducing(
      @Param(
              about = "Arrivals at this speed come out level. 0 gives true time.",
              usual = "6000",
              unit = Unit.VELOCITY,
              min = 0)
          double velocity) {}

  enum Shifts {
    ALL,
    CLOCKS,
    REDUCTION
  }

  record Restoring(@Param(about = "Which shifts to take off.", usual = "all") Shifts shifts) {}

  public static final List<Operation<?>> ALL =
      List.of(
          Operation.onGathers(
              "correct-times",
              "Correct clocks and shot times",
              "Shifts each trace by the errors of its recorder's clock, the master clock and its shot's time. A clock drifts linearly between its checks. The shifts are kept in the headers; see [merging](merging.md).",
              Corrections.class,
              MergeOperations::correct),
          Operation.onGathers(
              "find-drift",
              "Find clock drift",
              "Finds recorders whose arrivals are early or late against those of their neighbours, and corrects them shot by shot.",
              Drifts.class,
              MergeOperations::findDrift),
          Operation.onGathers(
              "scale-recorders",
              "Scale recorders alike",
              "Gives every type of recorder the scale and polarity of one, from stations where several stood together.",
              Scaling.class,
              MergeOperations::scale),
          Operation.onGathers(
              "match-response",
              "Remove or match a geophone's response",
              "Divides by a geophone's response, in amplitude and phase, and multiplies by another's.",
              Matching.class,
              MergeOperations::match),
          Operation.onGathers(
              "reduce-time",
              "Reduce time",
              "Takes offset over velocity off each trace's times, in place of any earlier reduction. The axis grows to keep every sample.",
              Reducing.class,
              (in, p) -> {
                in.requireTime();
                if (p.velocity > 0) {
                  requireOffsets(in.headers());
                }
                return keepingAll(in, Retiming.none(in.headers()).reducing(p.velocity));
              }),
          Operation.onGathers(
              "restore-times",
              "Restore field times",
              "Takes off the shifts that the headers record, which gives the field record back.",
              Restoring.class,
              MergeOperations::restore));

  private MergeOperations() {}

  static void requireOffsets(TraceTable headers) {
    if (IntStream.range(0, headers.count())
        .anyMatch(
            trace ->
                Double.isNaN(headers.offset(trace))
                    && !headers.isDead(trace)
                    && !headers.component(trace).isAuxiliary())) {
      throw new IllegalArgumentException(
          "reduced time needs every trace's offset; assign the geometry first");
    }
  }

  private static GatherWork keepingAll(GatherInput in, Retiming timing) {
    return timing.work(in.sampling(), timing.covering(in.sampling()));
  }

  private static GatherWork correct(GatherInput in, Corrections p) {
    in.requireTime();
    try {
      return keepingAll(
          in,
          ClockChecks.apply(
              Retiming.none(in.headers()), TimingTable.read(in.file(p.table)), Remarks.of(in)));
    } catch (BadFileException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static GatherWork findDrift(GatherInput in, Drifts p) {
    in.requireTime();
    return GatherWork.afterPass(
        DRIFT_FIELDS,
        survey -> {
          double[] shifts =
              new NeighbourDrift(survey.traces(), in.onAxis(p.smallest), in.onAxis(p.largest))
                  .corrections(Remarks.of(in), survey.progress());
          return Retiming.none(in.headers())
              .correcting(TraceField.CLOCK_DRIFT, shifts)
              .work(in.sampling(), in.sampling());
        });
  }

  private static GatherWork scale(GatherInput in, Scaling p) {
    in.requireTime();
    in.require(
        "each trace's recorder type; merge the recorders' layers first, or read the file in its header layout",
        TraceField.RECORDER_TYPE);
    int reference =
        (int)
            p.reference.orElse(
                IntStream.range(0, in.headers().count())
                    .map(trace -> Clock.typeOf(in.headers(), trace))
                    .min()
                    .orElse(0));
    requireType(in, reference);
    return GatherWork.afterPass(
        List.of(TraceField.SCALE),
        survey -> {
          List<Collocation.Pair> pairs =
              Collocation.pairs(
                  survey.traces(), p.distance, in.onAxis(p.largestLag), survey.progress());
          double[] factors =
              Collocation.factors(
                  in.headers(), pairs, reference, type -> "Type " + type, Remarks.of(in));
          return GatherWork.eachTrace((trace, index) -> Collocation.scaled(trace, factors[index]))
              .withHeaders(Collocation.noted(in.headers(), factors));
        });
  }

  private static GatherWork match(GatherInput in, Matching p) {
    in.requireTime();
    p.type.ifPresent(type -> requireType(in, (int) type));
    InstrumentResponse wanted =
        p.wanted == 0
            ? InstrumentResponse.FLAT
            : new InstrumentResponse(PoleZero.geophone(p.wanted, p.wantedDamping, 1), 0);
    UnaryOperator<float[]> convert =
        new InstrumentResponse(PoleZero.geophone(p.natural, p.damping, 1), 0)
            .converting(wanted, in.sampling(), p.waterLevel / 100);
    return GatherWork.eachTrace(
        (trace, index) ->
            p.type.isEmpty() || p.type.getAsDouble() == Clock.typeOf(in.headers(), index)
                ? convert.apply(trace)
                : trace);
  }

  private static void requireType(GatherInput in, int type) {
    in.require(
        IntStream.range(0, in.headers().count())
            .anyMatch(trace -> Clock.typeOf(in.headers(), trace) == type),
        "traces of recorder type " + type + ", and there are none");
  }

  private static GatherWork restore(GatherInput in, Restoring p) {
    in.requireTime();
    Retiming now = Retiming.none(in.headers());
    Retiming restored =
        switch (p.shifts) {
          case ALL -> now.restored();
          case CLOCKS -> now.uncorrected();
          case REDUCTION -> now.reducing(0);
        };
    if (Arrays.stream(restored.shifts()).allMatch(shift -> shift == 0)) {
      in.note("The headers record no such shift, so nothing is moved.");
    }
    return keepingAll(in, restored);
  }
}
