package org.talik.app.gather;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.Abscissa;
import org.talik.render.gather.AxisUnit;
import org.talik.render.gather.TraceLook;

/** The tool bar that steps through gathers and sets how they are drawn. */
public final class GatherControls {
  private static final String ALL = "All components";
  private static final double GAIN_DECIBELS = 30;

  private final ComboBox<Integer> gathers = Form.choice(List.of(), this::nameOf);
  private final ComboBox<String> components = Form.choice(List.of(), Function.identity());
  private final ComboBox<Abscissa> abscissa =
      Form.choice(
          List.of(Abscissa.values()), one -> one == Abscissa.AUTO ? "Automatic axis" : one.title());
  private final ComboBox<TraceLook.Mode> mode =
      Form.choice(List.of(TraceLook.Mode.values()), GatherControls::titleOf);
  private final Slider gain = new Slider(-GAIN_DECIBELS / 2, GAIN_DECIBELS, 0);
  private final ToggleButton balance =
      toggle("gather-balance", "Balance", "Scale each trace by itself");
  private final ToggleButton agc =
      toggle("gather-agc", "AGC", "Even out amplitudes down each trace, on the screen only");
  private final ToggleButton breaks =
      toggle("gather-first-breaks", "First breaks", "Show the first breaks");
  private final NumberField reduction = new NumberField(Double.NaN);
  private final Button previous =
      stepper("gather-previous", MaterialDesignC.CHEVRON_LEFT, "Previous gather (Page Up)", -1);
  private final Button next =
      stepper("gather-next", MaterialDesignC.CHEVRON_RIGHT, "Next gather (Page Down)", 1);
  private final FlowPane bar = new FlowPane(6, 4);
  private final ReadOnlyObjectWrapper<GatherDisplay> display = new ReadOnlyObjectWrapper<>();
  private final boolean offersAll;
  private List<String> names = List.of();
  private boolean filling;

  /** With {@code offersAll}, the components can also be seen side by side. */
  public GatherControls(boolean offersAll) {
    this.offersAll = offersAll;
    sized(gathers, "gather-choice", 150, "The gather");
    sized(components, "gather-component", offersAll ? 145 : 110, "The component");
    sized(abscissa, "gather-axis", 140, "What the traces are laid out by");
    sized(mode, "gather-mode", 146, "How traces are drawn");
    sized(gain, "gather-gain", 90, "Display gain");
    sized(reduction, "gather-reduction", 112, "Show time less offset over this velocity");
    reduction.setPromptText("Reduce at m/s");
    abscissa.setValue(Abscissa.AUTO);
    mode.setValue(TraceLook.Mode.AUTOMATIC);
    balance.setSelected(true);
    breaks.setSelected(true);
    Stream.of(
            gathers.valueProperty(),
            components.valueProperty(),
            abscissa.valueProperty(),
            mode.valueProperty(),
            gain.valueProperty(),
            balance.selectedProperty(),
            agc.selectedProperty(),
            breaks.selectedProperty(),
            reduction.textProperty())
        .forEach(value -> value.addListener((property, before, now) -> publish()));
    HBox stepping = new HBox(previous, gathers, next);
    HBox gaining = new HBox(4, new Label("Gain"), gain);
    stepping.setAlignment(Pos.CENTER_LEFT);
    gaining.setAlignment(Pos.CENTER_LEFT);
    bar.getChildren()
        .addAll(stepping, components, abscissa, mode, gaining, balance, agc, breaks, reduction);
    bar.getChildren().forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    bar.getStyleClass().add("gather-bar");
    bar.setMinWidth(0);
    publish();
  }

  /** The bar, which wraps when it is narrow. A tool may add controls of its own. */
  public Pane bar() {
    return bar;
  }

  public ReadOnlyObjectProperty<GatherDisplay> displayProperty() {
    return display.getReadOnlyProperty();
  }

  /** Lets Page Up and Page Down step through the gathers while the focus is within a node. */
  public void listenForKeys(Node within) {
    within.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN) {
            select(display.get().gather() + (event.getCode() == KeyCode.PAGE_UP ? -1 : 1));
            event.consume();
          }
        });
  }

  public void select(int gather) {
    gathers.setValue(Math.max(0, Math.min(names.size() - 1, gather)));
  }

  /** Offers what some traces have, keeping each choice that still applies. */
  public void offer(Traces traces) {
    filling = true;
    if (!names.equals(traces.geometry().gatherNames())) {
      int kept = display.get().gather();
      gathers.setValue(null);
      names = traces.geometry().gatherNames();
      gathers.getItems().setAll(IntStream.range(0, names.size()).boxed().toList());
      select(kept);
    }
    TraceTable headers = traces.headers();
    List<Component> present =
        Arrays.stream(headers.columns().getOrDefault(TraceField.COMPONENT, new double[1]))
            .mapToObj(Component::of)
            .distinct()
            .sorted(Comparator.comparing(Component::isAuxiliary))
            .toList();
    boolean several = offersAll && present.stream().filter(one -> !one.isAuxiliary()).count() > 1;
    List<String> labels =
        Stream.concat(
                several ? Stream.of(ALL) : Stream.empty(), present.stream().map(Component::label))
            .toList();
    if (!labels.equals(components.getItems())) {
      String kept = Objects.requireNonNullElse(components.getValue(), "");
      components.getItems().setAll(labels);
      components.setValue(labels.contains(kept) ? kept : labels.get(0));
    }
    components.setVisible(labels.size() > 1);
    breaks.setVisible(headers.has(TraceField.FIRST_BREAK));
    reduction.setVisible(
        AxisUnit.of(traces.axis()).equals(AxisUnit.MILLISECONDS)
            && (headers.has(TraceField.OFFSET) || headers.has(TraceField.SOURCE_X)));
    filling = false;
    publish();
  }

  private void publish() {
    if (filling) {
      return;
    }
    int gather = Objects.requireNonNullElse(gathers.getValue(), 0);
    previous.setDisable(gather <= 0);
    next.setDisable(gather >= names.size() - 1);
    GatherDisplay now =
        new GatherDisplay(
            gather,
            Arrays.stream(Component.values())
                .filter(one -> one.label().equals(components.getValue()))
                .findFirst()
                .orElse(null),
            abscissa.getValue(),
            new TraceLook(
                mode.getValue(), Math.pow(10, gain.getValue() / 20), balance.isSelected()),
            agc.isSelected(),
            reduction.isVisible() ? Math.max(0, reduction.value().orElse(0)) : 0,
            breaks.isSelected());
    if (!now.equals(display.get())) {
      display.set(now);
    }
  }

  private String nameOf(int gather) {
    return gather >= names.size()
        ? ""
        : names.get(gather).isBlank() ? "Gather " + (gather + 1) : names.get(gather);
  }

  private Button stepper(String id, Ikon icon, String tip, int step) {
    Button button = new Button("", new FontIcon(icon));
    button.setId(id);
    button.setTooltip(new Tooltip(tip));
    button.setAccessibleText(tip);
    button.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    button.setOnAction(event -> select(display.get().gather() + step));
    return button;
  }

  /** A switch in the style of the bar. */
  public static ToggleButton toggle(String id, String text, String tip) {
    ToggleButton button = new ToggleButton(text);
    button.setId(id);
    button.setTooltip(new Tooltip(tip));
    return button;
  }

  private static void sized(Control control, String id, double width, String tip) {
    control.setId(id);
    control.setPrefWidth(width);
    control.setTooltip(new Tooltip(tip));
  }

  private static String titleOf(TraceLook.Mode mode) {
    return switch (mode) {
      case AUTOMATIC -> "Wiggle or grey";
      case WIGGLE -> "Wiggle";
      case POSITIVE_LOBES -> "Positive lobes";
      case GREY -> "Grey";
      case COLOUR -> "Colour";
    };
  }
}
