package org.talik.devices.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.Omissible;
import org.talik.model.seismic.Component;
import org.talik.model.survey.Require;

/**
 * Which channel each component of each three-component sensor is on.
 *
 * @param order of the components, sensor after sensor
 * @param blocks instead of an order: runs of channels, from channel 1
 */
public record Wiring(
    String name,
    @Omissible String about,
    @Omissible @Shown("Order for each sensor") List<Component> order,
    @Omissible @Shown("Blocks of channels") List<Block> blocks,
    @Omissible List<String> assumed)
    implements Instrument {
  private static final List<Component> PARTS =
      List.of(Component.VERTICAL, Component.H1, Component.H2);

  /** Z, H1 and H2 for one sensor after another. */
  public static final Wiring PLAIN = new Wiring("Z H1 H2", "", PARTS, List.of(), List.of());

  public Wiring {
    Require.that(
        order.isEmpty() != blocks.isEmpty(), "a wiring needs an order or blocks, not both");
    Require.that(
        order.isEmpty() || (order.size() == 3 && order.containsAll(PARTS)),
        "the order must name vertical, h1 and h2 once each");
    int sensors = sensorsOf(blocks);
    for (Component part : PARTS) {
      int[] wired =
          blocks.stream()
              .filter(block -> block.component() == part)
              .flatMapToInt(Block::sensors)
              .sorted()
              .toArray();
      Require.that(
          Arrays.equals(wired, IntStream.rangeClosed(1, sensors).toArray()),
          "the blocks must wire {} of each of sensors 1 to {} exactly once",
          part.label(),
          sensors);
    }
  }

  /** One component of consecutive sensors, which may count down. */
  public record Block(Component component, int first, int last) {
    public Block {
      Require.that(PARTS.contains(component), "a block's component is vertical, h1 or h2");
      Require.within("a block's first sensor", first, 1, 10_000);
      Require.within("a block's last sensor", last, 1, 10_000);
    }

    IntStream sensors() {
      return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last));
    }
  }

  /** How many sensors its blocks wire; zero if it suits any number. */
  public int sensors() {
    return sensorsOf(blocks);
  }

  /** Sensors and channels count from 1. */
  public int channel(int sensor, Component component) {
    if (blocks.isEmpty()) {
      return 3 * (sensor - 1) + order.indexOf(component) + 1;
    }
    int before = 0;
    for (Block block : blocks) {
      if (block.component() == component && block.sensors().anyMatch(wired -> wired == sensor)) {
        return before + Math.abs(sensor - block.first()) + 1;
      }
      before += Math.abs(block.last() - block.first()) + 1;
    }
    throw new IllegalArgumentException(name + " does not wire sensor " + sensor);
  }

  private static int sensorsOf(List<Block> blocks) {
    return blocks.stream().flatMapToInt(Block::sensors).max().orElse(0);
  }
}
