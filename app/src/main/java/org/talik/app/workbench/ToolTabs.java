package org.talik.app.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.figure.FigureDialog;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.ToolView;
import org.talik.app.tool.Tools;
import org.talik.model.data.Study;
import org.talik.model.project.Layer;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.ViewTab;
import org.talik.render.workspace.Workspace;

/** The strip of open tools, and under it the one in front, alone or beside the views. */
final class ToolTabs extends BorderPane {
  private static final double VIEWS_SHARE = 0.42;
  private static final double WIDE_WINDOW = 1900;

  private final Workspace workspace;
  private final Tools tools;
  private final Node views;
  private final TabPane strip = new TabPane();
  private final SplitPane split = new SplitPane();
  private final Map<String, ToolView> made = new HashMap<>();
  private final ObjectProperty<@Nullable Front> front = new SimpleObjectProperty<>();
  private final BooleanProperty dataInSight = new SimpleBooleanProperty(true);
  private final UserCommand picture;
  private boolean following;

  /** The tool in front. */
  record Front(ViewTab tab, ToolKind kind, ToolView view) {}

  /** The picking tools show only while the views are in front. */
  ToolTabs(Services services, CommandMenus menus, Node views, Node pickingTools) {
    workspace = services.workspace();
    tools = services.tools();
    this.views = views;
    UserCommand beside =
        new UserCommand("views-beside", "Views beside the tool", this::toggleViews)
            .keys("F5")
            .icon(MaterialDesignV.VIEW_SPLIT_VERTICAL)
            .checkedWhen(front.map(now -> now.tab().besideViews()).orElse(false))
            .disabledWhen(front.isNull());
    picture =
        new UserCommand("tool-picture", "Figure of the tool…", () -> savePicture(services))
            .icon(MaterialDesignC.CAMERA_OUTLINE)
            .disabledWhen(front.isNull());
    UserCommand data =
        new UserCommand("data-panel", "Data panel", () -> dataInSight.set(!dataInSight.get()))
            .keys("F6")
            .icon(MaterialDesignF.FILE_TREE_OUTLINE)
            .checkedWhen(dataInSight);
    menus.addGroup("View", data, beside);
    // A tool and the views together need the data panel's room, except in a wide window.
    front
        .map(now -> now.tab().besideViews())
        .orElse(false)
        .addListener(
            (property, before, crowded) ->
                dataInSight.set(!crowded || services.window().getWidth() >= WIDE_WINDOW));
    strip.setId("tool-tabs");
    strip.setMinWidth(0);
    strip.setTabClosingPolicy(TabPane.TabClosingPolicy.ALL_TABS);
    strip.setFocusTraversable(false);
    strip
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, tab) -> {
              if (!following && tab != null) {
                change(layout -> layout.withFrontTab((String) tab.getUserData()));
              }
            });
    HBox bar = new HBox(data.toolButton(), strip, picture.toolButton(), beside.toolButton());
    HBox.setHgrow(strip, Priority.ALWAYS);
    bar.getStyleClass().add("tab-row");
    bar.managedProperty().bind(bar.visibleProperty());
    setTop(bar);
    StackPane picking = new StackPane(pickingTools);
    picking.visibleProperty().bind(front.isNull());
    picking.managedProperty().bind(picking.visibleProperty());
    BorderPane body = new BorderPane(split);
    body.setTop(picking);
    setCenter(body);
    workspace.layoutProperty().addListener((property, before, now) -> follow());
    workspace.projectProperty().addListener((property, before, now) -> follow());
    follow();
  }

  ObservableValue<@Nullable Front> frontProperty() {
    return front;
  }

  UserCommand figureCommand() {
    return picture;
  }

  ObservableValue<Boolean> dataInSightProperty() {
    return dataInSight;
  }

  /** What is in front, without the strip. */
  Region picture() {
    return split;
  }

  /** Leaves only what is in front. */
  void hideStrip() {
    setTop(null);
  }

  /** Stops whatever the tool in front has running. */
  void dispose() {
    Optional.ofNullable(front.get()).ifPresent(now -> now.view().hide());
  }

  private void change(UnaryOperator<ViewLayout> change) {
    workspace.layoutProperty().set(change.apply(workspace.layoutProperty().get()));
  }

  private void toggleViews() {
    ViewTab tab = Objects.requireNonNull(front.get()).tab();
    change(layout -> layout.withTab(new ViewTab(tab.tool(), tab.layerId(), !tab.besideViews())));
  }

  private void savePicture(Services services) {
    Front now = Objects.requireNonNull(front.get());
    if (now.view().content() instanceof Region region) {
      FigureDialog.ofTool(services, region, titleOf(now.tab()));
    }
  }

  /** A tab whose layer has gone stays in the layout, so that an undo brings it back. */
  private boolean canShow(ViewTab tab) {
    return tools
        .named(tab.tool())
        .flatMap(kind -> workspace.project().layer(tab.layerId()).filter(kind.accepts()))
        .isPresent();
  }

  private void follow() {
    ViewLayout layout = workspace.layoutProperty().get();
    List<ViewTab> open = layout.tabs().stream().filter(this::canShow).toList();
    made.keySet().retainAll(open.stream().map(ViewTab::key).toList());
    Front before = front.get();
    Front now =
        open.stream()
            .filter(tab -> tab.key().equals(layout.frontTab()))
            .findFirst()
            .map(this::frontOf)
            .orElse(null);
    front.set(now);
    if (before != null && (now == null || !now.view().equals(before.view()))) {
      before.view().hide();
      workspace.symbolsProperty().set(List.of());
      workspace.handleProperty().set(null);
      workspace.hintProperty().set("");
    }
    fillStrip(open, now == null ? "" : now.tab().key());
    List<Node> wanted =
        now == null
            ? List.of(views)
            : now.tab().besideViews()
                ? List.of(views, now.view().content())
                : List.of(now.view().content());
    if (!wanted.equals(split.getItems())) {
      split.getItems().setAll(wanted);
      split.setDividerPositions(VIEWS_SHARE);
    }
    if (now != null) {
      workspace
          .project()
          .layer(now.tab().layerId())
          .ifPresent(layer -> now.view().show(workspace.project(), layer));
    }
  }

  private Front frontOf(ViewTab tab) {
    ToolKind kind = tools.named(tab.tool()).orElseThrow();
    return new Front(
        tab, kind, made.computeIfAbsent(tab.key(), key -> kind.create().apply(tab.layerId())));
  }

  private void fillStrip(List<ViewTab> open, String frontKey) {
    following = true;
    List<String> keys = Stream.concat(Stream.of(""), open.stream().map(ViewTab::key)).toList();
    if (!keys.equals(strip.getTabs().stream().map(Tab::getUserData).toList())) {
      Tab home = new Tab("Views");
      home.setId("tab-views");
      home.setUserData("");
      home.setClosable(false);
      home.setGraphic(new FontIcon(MaterialDesignC.CUBE_OUTLINE));
      strip
          .getTabs()
          .setAll(Stream.concat(Stream.of(home), open.stream().map(this::tabOf)).toList());
    }
    for (int k = 0; k < open.size(); k++) {
      strip.getTabs().get(k + 1).setText(titleOf(open.get(k)));
    }
    strip.getSelectionModel().select(keys.indexOf(frontKey));
    if (getTop() != null) {
      getTop().setVisible(!open.isEmpty());
    }
    following = false;
  }

  private String titleOf(ViewTab open) {
    Layer layer = workspace.project().layer(open.layerId()).orElseThrow();
    return layer.data() instanceof Study && tools.suiting(layer).get(0).name().equals(open.tool())
        ? layer.name()
        : tools.named(open.tool()).orElseThrow().title() + ": " + layer.name();
  }

  private Tab tabOf(ViewTab open) {
    Tab tab = new Tab();
    tab.setId("tab-" + open.tool());
    tab.setUserData(open.key());
    tab.setGraphic(new FontIcon(tools.named(open.tool()).orElseThrow().icon()));
    tab.setOnCloseRequest(
        event -> {
          event.consume();
          change(layout -> layout.withoutTab(open.key()));
        });
    return tab;
  }
}
