package org.talik.app.replay;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.talik.app.form.Form;
import org.talik.app.form.Numbers;
import org.talik.devices.replay.Playhead;

/** The timeline: play, pause, step, scrub and speed. */
final class Transport extends VBox {
  /** Up to this speed the timeline waits for each record; above it, records are passed over. */
  private static final double PATIENT_SPEED = 2;

  private static final double LONGEST_FRAME = 0.25;

  private final ObjectProperty<Playhead> head = new SimpleObjectProperty<>(new Playhead(0, 1));
  private final BooleanProperty playing = new SimpleBooleanProperty();
  private final Slider slider = new Slider(0, 1, 0);
  private final ComboBox<Double> speed =
      Form.choice(
          List.of(0.25, 0.5, 1.0, 2.0, 5.0, 20.0, 100.0),
          factor -> Numbers.format(factor, 3) + "×");
  private final Label count = new Label();
  private final Label caption = new Label();
  private final Marks marks;
  private double pace = 1;
  private boolean waiting;
  private boolean untouched = true;
  private long lastFrame;

  Transport(ObservableValue<Boolean> dark) {
    super(2);
    marks = new Marks(dark);
    AnimationTimer timer =
        new AnimationTimer() {
          @Override
          public void handle(long now) {
            advance(now);
          }
        };
    Button play =
        button("replay-play", MaterialDesignP.PLAY, "Play or pause (Space)", this::toggle);
    play.getStyleClass().remove(Styles.FLAT);
    play.getStyleClass().add(Styles.ACCENT);
    playing.addListener(
        (property, before, now) -> {
          play.setGraphic(new FontIcon(now ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
          lastFrame = 0;
          (now ? (Runnable) timer::start : (Runnable) timer::stop).run();
        });
    speed.setId("replay-speed");
    speed.setValue(1.0);
    speed.setMinWidth(84);
    speed.setTooltip(new Tooltip("Speed"));
    slider.setId("replay-timeline");
    slider.setAccessibleText("Timeline");
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now.doubleValue() != head.get().position()) {
                jump(at -> at.at(now.doubleValue()));
              }
            });
    head.addListener((property, before, now) -> slider.setValue(now.position()));
    count.setId("replay-count");
    count.getStyleClass().add(Styles.TEXT_BOLD);
    caption.setId("replay-caption");
    caption.getStyleClass().addAll("muted", "small");
    VBox words = new VBox(count, caption);
    words.setMinWidth(0);
    words.setPrefWidth(0);
    words.setPadding(new Insets(0, 4, 0, 8));
    HBox.setHgrow(words, Priority.ALWAYS);
    HBox row =
        new HBox(
            2,
            button(
                "replay-start",
                MaterialDesignS.SKIP_PREVIOUS,
                "To the start (Home)",
                () -> jump(at -> at.at(0))),
            button(
                "replay-previous",
                MaterialDesignC.CHEVRON_LEFT,
                "Step back (Left)",
                () -> jump(Playhead::previous)),
            play,
            button(
                "replay-next",
                MaterialDesignC.CHEVRON_RIGHT,
                "Step on (Right)",
                () -> jump(Playhead::next)),
            button(
                "replay-end",
                MaterialDesignS.SKIP_NEXT,
                "To the end (End)",
                () -> jump(at -> at.at(at.count()))),
            words,
            speed);
    row.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(row, slider, marks);
    getStyleClass().add("gather-bar");
  }

  ObservableValue<Playhead> headProperty() {
    return head;
  }

  /** Takes up a survey. The place is kept, so that a change to the survey shows where it stands. */
  void load(Act act, double firstPosition) {
    Playhead kept =
        new Playhead(untouched ? firstPosition : head.get().position(), act.steps().size());
    pace = act.pace();
    slider.setMax(Math.max(slider.getMax(), kept.count()));
    head.set(kept);
    slider.setMax(kept.count());
    marks.show(act.steps());
  }

  /** Describes the moment on show. */
  void describe(Act act, Playhead at, Still still) {
    waiting = still.waiting();
    long seconds = Math.round(act.steps().get(at.step()).time());
    count.setText(
        String.format(
            Locale.ROOT,
            "%s %d of %d  ·  %s%d:%02d:%02d",
            act.noun(),
            at.step() + 1,
            at.count(),
            seconds < 86_400 ? "" : "day " + (seconds / 86_400 + 1) + ", ",
            seconds / 3600 % 24,
            seconds / 60 % 60,
            seconds % 60));
    caption.setText(still.caption());
  }

  void play() {
    if (!playing.get()) {
      toggle();
    }
  }

  void pause() {
    playing.set(false);
  }

  /** Answers the keys while the focus is within a node. */
  void listenForKeys(Node within) {
    Map<KeyCode, Runnable> keys =
        Map.of(
            KeyCode.SPACE, this::toggle,
            KeyCode.LEFT, () -> jump(Playhead::previous),
            KeyCode.RIGHT, () -> jump(Playhead::next),
            KeyCode.HOME, () -> jump(at -> at.at(0)),
            KeyCode.END, () -> jump(at -> at.at(at.count())));
    within.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          Runnable action = keys.get(event.getCode());
          if (action != null && !isDisabled()) {
            action.run();
            event.consume();
          }
        });
  }

  private void toggle() {
    if (!playing.get() && (untouched || head.get().atEnd())) {
      jump(at -> at.at(0));
    }
    playing.set(!playing.get());
  }

  private void jump(UnaryOperator<Playhead> move) {
    pause();
    untouched = false;
    head.set(move.apply(head.get()));
  }

  private void advance(long now) {
    double seconds = lastFrame == 0 ? 0 : Math.min(LONGEST_FRAME, (now - lastFrame) / 1e9);
    lastFrame = now;
    if (!waiting || speed.getValue() > PATIENT_SPEED) {
      head.set(head.get().at(head.get().position() + seconds * pace * speed.getValue()));
    }
    if (head.get().atEnd()) {
      pause();
    }
  }

  private static Button button(String id, Ikon icon, String tip, Runnable action) {
    Button button = new Button("", new FontIcon(icon));
    button.setId(id);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.setMinWidth(USE_PREF_SIZE);
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    button.setOnAction(event -> action.run());
    return button;
  }
}
