package org.talik.model.merge;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import org.talik.model.data.Study;

/** How the records of several kinds of recorder become one set of shot gathers. */
@JsonTypeName("recorder-merge")
public record MergePlan(List<Input> inputs, Output output, Amplitudes amplitudes, Timing timing)
    implements Study {
  /**
   * A layer of records. The first is the one that the others are matched to.
   *
   * @param sensor its name in the catalogue of instruments; empty if it is not known
   * @param recorder likewise
   */
  public record Input(String layerId, String sensor, String recorder) {}

  /** What tells that two records are of one shot. */
  public enum ShotKey {
    NUMBER,
    TIME,
    POSITION,
    ORDER
  }

  /**
   * The shape of the result.
   *
   * @param interval in seconds; zero for the finest of the inputs'
   * @param reduction the reduction velocity in m/s; zero for true time
   */
  public record Output(ShotKey key, double interval, double reduction) {
    public Output {
      if (!(interval >= 0 && reduction >= 0 && Double.isFinite(interval + reduction))) {
        throw new IllegalArgumentException(
            "The interval and the reduction velocity cannot be negative");
      }
    }
  }

  /** What is done about the instruments' responses. */
  public enum Responses {
    KEEP,
    MATCH,
    REMOVE
  }

  /** With {@code collocated}, each kind is given the scale and polarity of the first. */
  public record Amplitudes(Responses responses, boolean collocated) {}

  /**
   * The corrections of time.
   *
   * @param neighbours whether to look for drifts of {@code smallest} to {@code largest} seconds
   */
  public record Timing(
      List<TimingCheck> checks, boolean neighbours, double smallest, double largest) {
    public Timing {
      checks = List.copyOf(checks);
      if (!(smallest > 0 && largest > smallest && largest <= 60)) {
        throw new IllegalArgumentException(
            "The drifts to look for run from above zero to a larger figure of at most a minute");
      }
    }

    public Timing withChecks(List<TimingCheck> changed) {
      return new Timing(changed, neighbours, smallest, largest);
    }

    public Timing withNeighbours(boolean changed) {
      return new Timing(checks, changed, smallest, largest);
    }

    public Timing withRange(double least, double most) {
      return new Timing(checks, neighbours, least, most);
    }
  }

  public MergePlan {
    inputs = List.copyOf(inputs);
  }

  /** A plan that resamples and scales these layers, and changes no time. */
  public static MergePlan of(List<String> layerIds, ShotKey key) {
    return new MergePlan(
        layerIds.stream().map(id -> new Input(id, "", "")).toList(),
        new Output(key, 0, 0),
        new Amplitudes(Responses.KEEP, true),
        new Timing(List.of(), false, 0.008, 0.5));
  }

  public MergePlan withInputs(List<Input> changed) {
    return new MergePlan(changed, output, amplitudes, timing);
  }

  public MergePlan withOutput(Output changed) {
    return new MergePlan(inputs, changed, amplitudes, timing);
  }

  public MergePlan withAmplitudes(Amplitudes changed) {
    return new MergePlan(inputs, output, changed, timing);
  }

  public MergePlan withTiming(Timing changed) {
    return new MergePlan(inputs, output, amplitudes, changed);
  }

  @Override
  public String kind() {
    return "recorder-merge";
  }

  @Override
  public Shelf shelf() {
    return Shelf.FIELD_DATA;
  }

  @Override
  public String summary() {
    return "A merge of "
        + inputs.size()
        + (inputs.size() == 1 ? " layer" : " layers")
        + " of records";
  }
}
