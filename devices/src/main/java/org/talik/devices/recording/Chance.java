package org.talik.devices.recording;

import java.util.SplittableRandom;

/** Random numbers that depend on what they are for, and not on the order in which work is done. */
enum Chance {
  NOISE,
  SPIN,
  BOX,
  CLOCK,
  PLANT,
  BLOW,
  HUM,
  PICKUP;

  SplittableRandom of(long seed, long... keys) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + name().hashCode());
    for (long key : keys) {
      random = new SplittableRandom(random.nextLong() + key);
    }
    return random;
  }
}
