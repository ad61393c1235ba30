package org.talik.app.horizon;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignV;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.model.data.Horizon;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Workspace;

/** The tools that pick horizons and faults. */
public final class PickingTools {
  private final Picking picking;
  private final Workspace workspace;
  private final CommandMenus menus;
  private final ToolBar bar = new ToolBar();
  private final Map<PickingTool, List<Node>> optionsOf = new HashMap<>();
  private final ObservableValue<Boolean> nothingToPick;

  private PickingTools(Services services, CommandMenus menus) {
    this.menus = menus;
    picking = new Picking(services);
    workspace = services.workspace();
    nothingToPick =
        workspace
            .projectProperty()
            .map(
                project ->
                    project.layers().stream()
                        .noneMatch(
                            layer ->
                                Carriers.of(layer).isPresent() || layer.data() instanceof Horizon));
  }

  /** Adds the commands to the menus, and gives the bar of tools that sits above the views. */
  public static Node install(Services services, CommandMenus menus) {
    return new PickingTools(services, menus).build();
  }

  private Node build() {
    PickJobs jobs = new PickJobs(picking);
    menus.addGroup(
        "Interpret",
        maker(
            "new-horizon",
            "New horizon",
            project -> Interpretations.newHorizon(project, picking.event())),
        maker("new-fault", "New fault", Interpretations::newFault));
    bar.getItems().add(ActiveChooser.create(picking, menus));
    addTools(jobs, new ToolOptions(picking));
    new HorizonCommands(picking, jobs).addTo(menus);

    HBox options = new HBox(6);
    options.setAlignment(Pos.CENTER_LEFT);
    options.setPadding(new Insets(0, 0, 0, 6));
    workspace
        .toolProperty()
        .addListener(
            (property, before, tool) ->
                options.getChildren().setAll(optionsOf.getOrDefault(tool, List.of())));
    bar.getItems().addAll(new Separator(), growButton(), moreButton(), options);
    bar.setId("picking-tools");
    bar.visibleProperty().bind(nothingToPick.map(nothing -> !nothing));
    bar.managedProperty().bind(bar.visibleProperty());
    return bar;
  }

  private void addTools(PickJobs jobs, ToolOptions options) {
    addGroup(
        tool(
            "seed",
            "Seed",
            MaterialDesignS.SEED_OUTLINE,
            new SeedTool(picking, jobs, false),
            options.forSeeds()),
        tool(
            "track-between",
            "Track between seeds",
            MaterialDesignR.RAY_START_END,
            new SeedTool(picking, jobs, true),
            options.forSeeds()),
        tool(
            "draw-horizon",
            "Draw a horizon",
            MaterialDesignP.PENCIL_OUTLINE,
            new DrawTool(picking, jobs, options::snaps),
            options.forDrawing()),
        tool(
            "follow-value",
            "Follow a value",
            MaterialDesignA.APPROXIMATELY_EQUAL,
            new ValueTool(picking, jobs, options::value),
            options.forValues()));
    addGroup(
        tool(
            "prune",
            "Prune a branch",
            MaterialDesignC.CONTENT_CUT,
            new PruneTool(picking),
            List.of()),
        tool(
            "erase-brush",
            "Erase with a brush",
            MaterialDesignE.ERASER,
            new BrushTool(picking, () -> BrushTool.Effect.ERASE, options::brushRadius),
            options.forErasing()),
        tool(
            "erase-polygon",
            "Erase in a polygon",
            MaterialDesignS.SELECTION_REMOVE,
            new PolygonTool(picking),
            List.of()),
        tool(
            "lock",
            "Lock or unlock picks",
            MaterialDesignL.LOCK_OUTLINE,
            new BrushTool(picking, options::locking, options::brushRadius),
            options.forLocking()));
    addGroup(
        tool(
            "fault-stick",
            "Pick fault sticks",
            MaterialDesignV.VECTOR_POLYLINE_PLUS,
            new StickTool(picking),
            List.of()),
        tool(
            "delete-stick",
            "Delete a fault stick",
            MaterialDesignV.VECTOR_POLYLINE_MINUS,
            new StickEraser(picking),
            List.of()));
  }

  private void addGroup(UserCommand... tools) {
    menus.addGroup("Interpret", tools);
    bar.getItems().add(new Separator());
    Stream.of(tools).map(UserCommand::toolButton).forEach(bar.getItems()::add);
  }

  private UserCommand maker(String id, String text, Function<Project, Layer> make) {
    return new UserCommand(id, text, () -> picking.add(text, make.apply(workspace.project())))
        .disabledWhen(nothingToPick);
  }

  private UserCommand tool(
      String id, String text, Ikon icon, PickingTool tool, List<Node> options) {
    optionsOf.put(tool, options);
    Runnable toggle =
        () -> {
          boolean inHand = tool.equals(workspace.toolProperty().get());
          workspace.toolProperty().set(inHand ? null : tool);
          workspace.hintProperty().set(inHand ? "" : tool.hint());
          picking.onFaultsProperty().set(tool instanceof StickTool || tool instanceof StickEraser);
        };
    return new UserCommand(id, text, toggle)
        .icon(icon)
        .checkedWhen(workspace.toolProperty().map(tool::equals).orElse(false))
        .disabledWhen(nothingToPick);
  }

  private Node growButton() {
    ButtonBase grow = menus.command("grow").toolButton();
    grow.getStyleClass().remove(Styles.BUTTON_ICON);
    grow.textProperty().bind(grow.accessibleTextProperty());
    return grow;
  }

  private Node moreButton() {
    MenuButton more = new MenuButton("", new FontIcon(MaterialDesignD.DOTS_HORIZONTAL));
    more.setId("more-tracking");
    more.setAccessibleText("More horizon commands");
    more.setTooltip(new Tooltip("Retrack, fill holes, smooth, settings"));
    more.setFocusTraversable(false);
    more.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
    Stream.of("retrack", "fill-holes", "smooth", "lock-all", "unlock-all", "tracking-settings")
        .map(id -> menus.command(id).contextItem())
        .forEach(more.getItems()::add);
    return more;
  }
}
