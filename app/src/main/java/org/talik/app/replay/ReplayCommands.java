package org.talik.app.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ComboBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.tool.ToolKind;
import org.talik.model.project.Layer;
import org.talik.model.survey.Survey;

/** The commands that replay and record a survey. */
public final class ReplayCommands {
  private ReplayCommands() {}

  /** Registers the tool, and adds its commands to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind replay =
        new ToolKind(
            "replay",
            "Replay",
            MaterialDesignP.PLAY_CIRCLE_OUTLINE,
            true,
            layer -> layer.data() instanceof Survey,
            id -> new ReplayView(services, id));
    services.tools().register(replay);
    menus.addGroup(
        "Acquire",
        new UserCommand(
                "replay",
                "Replay survey",
                () -> withSurvey(services, layer -> services.tools().open(replay, layer.id())))
            .icon(replay.icon()),
        new UserCommand(
            "record-survey",
            "Record survey…",
            () -> withSurvey(services, layer -> RecordDialog.open(services, layer))));
  }

  /** Acts on the selected survey or the only one, and otherwise asks which. */
  private static void withSurvey(Services services, Consumer<Layer> action) {
    List<Layer> surveys =
        services.workspace().project().layers().stream()
            .filter(layer -> layer.data() instanceof Survey)
            .toList();
    Optional<Layer> selected = services.workspace().selectedLayer().filter(surveys::contains);
    if (surveys.isEmpty()) {
      services
          .messages()
          .inform(
              "There is no survey. Lay one out, import a survey file or open a demo site first.");
    } else if (selected.isPresent() || surveys.size() == 1) {
      action.accept(selected.orElse(surveys.get(0)));
    } else {
      ComboBox<Layer> choice = Form.choice(surveys, Layer::name);
      choice.setId("survey-choice");
      choice.setValue(surveys.get(0));
      Form form = new Form();
      form.row("Survey", choice);
      form.setPrefWidth(380);
      FormDialog dialog = new FormDialog(services.window(), "Choose a survey", form);
      dialog.addCancel("Cancel", () -> {});
      dialog.addAccept("Choose", choice::getValue, action);
      dialog.show();
    }
  }
}
