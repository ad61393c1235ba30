package org.talik.model.headwave;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.Study;

/**
 * The head-wave analysis of a layer's shot records.
 *
 * @param choices one for each wave that has been looked at, with the one in view first
 */
@JsonTypeName("head-waves")
public record HeadWaveStudy(String records, List<HeadWaveChoice> choices) implements Study {
  public HeadWaveStudy {
    choices =
        choices.isEmpty()
            ? List.of(HeadWaveChoice.of(HeadWaveChoice.Wave.P))
            : List.copyOf(choices);
  }

  /** The choice in view. */
  public HeadWaveChoice choice() {
    return choices.get(0);
  }

  public HeadWaveChoice choiceFor(HeadWaveChoice.Wave wave) {
    return choices.stream()
        .filter(choice -> choice.wave() == wave)
        .findFirst()
        .orElse(HeadWaveChoice.of(wave));
  }

  /** With a choice in view, in place of any for its wave. */
  public HeadWaveStudy with(HeadWaveChoice changed) {
    return new HeadWaveStudy(
        records,
        Stream.concat(
                Stream.of(changed),
                choices.stream().filter(choice -> choice.wave() != changed.wave()))
            .toList());
  }

  @Override
  public String kind() {
    return "head-waves";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return "Moveout scan of the " + choice().wave() + " head wave";
  }

  /** The choice that holds the direct wave and the shot's time: that in view, or P's while S is. */
  public HeadWaveChoice firstArrival() {
    return choice().wave() == HeadWaveChoice.Wave.S ? choiceFor(HeadWaveChoice.Wave.P) : choice();
  }

  /** With another direct wave, and the same wave in view. */
  public HeadWaveStudy withDirect(double velocity, double delay) {
    HeadWaveStudy changed = with(firstArrival().withDirect(velocity, delay));
    return changed.with(changed.choiceFor(choice().wave()));
  }
}
