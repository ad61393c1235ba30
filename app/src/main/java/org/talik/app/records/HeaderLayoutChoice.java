package org.talik.app.records;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.HeaderLayouts;

/** The list of SEG-Y header layouts, with those of the person's own folder. */
public final class HeaderLayoutChoice {
  private final ComboBox<HeaderLayout> box;
  private final List<String> problems = new ArrayList<>();

  public HeaderLayoutChoice(HeaderLayout chosen, Runnable changed) {
    box =
        Form.choice(
            Stream.concat(HeaderLayouts.all(problems::add).stream(), Stream.of(chosen))
                .distinct()
                .toList(),
            HeaderLayout::title);
    box.setId("header-layout");
    box.setValue(chosen);
    box.setTooltip(
        new Tooltip("Add a layout of your own as a .yaml file in " + HeaderLayouts.userFolder()));
    box.valueProperty().addListener((property, before, now) -> changed.run());
  }

  public void addTo(Form form) {
    form.row("Header layout", box);
    if (!problems.isEmpty()) {
      form.wide(new Notice(Notice.Level.WARNING, String.join("\n", problems)));
    }
  }

  public HeaderLayout value() {
    return box.getValue();
  }

  Node node() {
    return box;
  }
}
