package org.talik.app.story;

import javafx.animation.AnimationTimer;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Project;
import org.talik.model.story.Flight;

/** Flies a theatre from whatever it shows to another stop. */
final class Pilot extends AnimationTimer {
  /** A slow machine may drop frames, but not so many that a flight becomes a jump. */
  private static final double LONGEST_FRAME = 0.5;

  /** How long a closed veil waits for the picture behind it, in seconds. */
  private static final double PATIENCE = 4;

  private final Theatre theatre;
  private final StackPane veil;
  private final Label sign = new Label("Drawing…");
  private @Nullable Flight flight;
  private double fraction;
  private double waited;
  private long lastFrame;

  Pilot(Theatre theatre, StackPane veil) {
    this.theatre = theatre;
    this.veil = veil;
    sign.getStyleClass().add("muted");
    veil.getChildren().add(sign);
  }

  /** Fades in on the first stop, once that is drawn. */
  void open(Project first) {
    fly(Flight.opening(first), 0.5);
  }

  void flyTo(Project stop) {
    fly(new Flight(theatre.shown(), stop), 0);
  }

  /** Ends any flight at its goal, as when the person takes hold of the view. */
  void land() {
    if (flight != null) {
      moveTo(flight, 1);
    }
  }

  @Override
  public void handle(long now) {
    Flight under = flight;
    double seconds = lastFrame == 0 ? 0 : (now - lastFrame) / 1e9;
    lastFrame = now;
    if (under == null) {
      return;
    }
    if (fraction == 0.5
        && veil.getOpacity() == 1
        && waited < PATIENCE
        && (seconds == 0 || theatre.isBusy())) {
      waited += seconds;
      sign.setVisible(waited > LONGEST_FRAME);
      return;
    }
    double next = fraction + Math.min(LONGEST_FRAME, seconds) / under.seconds();
    moveTo(under, fraction < 0.5 ? Math.min(0.5, next) : next);
  }

  private void fly(Flight next, double from) {
    flight = next;
    waited = 0;
    lastFrame = 0;
    start();
    moveTo(next, from);
  }

  private void moveTo(Flight under, double reached) {
    fraction = reached;
    sign.setVisible(false);
    Flight.Moment moment = under.at(reached);
    theatre.show(moment.project());
    veil.setOpacity(moment.veil());
    veil.setVisible(moment.veil() > 0);
    // A tool that plays is never quiet, so it starts only when the veil has done waiting.
    if (reached > 0.5) {
      theatre.present();
    }
    if (reached >= 1) {
      flight = null;
      stop();
    }
  }
}
