package org.talik.render.scene;

import javafx.animation.AnimationTimer;

/** Knows whether the scene is moving, and whether this machine is too slow to move it in full. */
final class Motion extends AnimationTimer {
  private static final long REST_NANOS = 250_000_000;
  private static final long SLOW_FRAME_NANOS = 45_000_000;
  private static final long RUN_OF_EDITS_NANOS = 600_000_000;
  private static final int SLOW_FRAMES = 3;

  private final Runnable onRest;
  private boolean moving;
  private boolean stirred;
  private long lastStirred;
  private long lastFrame;
  private long lastEdit = System.nanoTime() - RUN_OF_EDITS_NANOS;
  private double slowness;

  Motion(Runnable onRest) {
    this.onRest = onRest;
  }

  void stir() {
    stirred = true;
    if (!moving) {
      moving = true;
      lastFrame = System.nanoTime();
      start();
    }
  }

  /** One edit is no motion, but a run of them is, as when a slider is dragged. */
  void noteEdit() {
    long now = System.nanoTime();
    if (now - lastEdit < RUN_OF_EDITS_NANOS) {
      stir();
    }
    lastEdit = now;
  }

  boolean isMoving() {
    return moving;
  }

  boolean isHurried() {
    return moving && slowness >= SLOW_FRAMES;
  }

  @Override
  public void handle(long pulseTime) {
    long now = System.nanoTime();
    if (slowness < SLOW_FRAMES) {
      // Drawing runs behind the pulses, so a slow frame shows as a long gap among short ones.
      slowness = Math.max(0, slowness + (now - lastFrame > SLOW_FRAME_NANOS ? 1 : -0.1));
    }
    lastFrame = now;
    if (stirred) {
      stirred = false;
      lastStirred = now;
    } else if (now - lastStirred > REST_NANOS) {
      moving = false;
      slowness = slowness < SLOW_FRAMES ? 0 : slowness;
      stop();
      onRest.run();
    }
  }
}
