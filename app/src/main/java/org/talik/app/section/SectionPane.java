package org.talik.app.section;

import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import org.talik.app.command.CommandMenus;
import org.talik.app.document.Services;
import org.talik.render.section.SectionView;

/** The section view under its own tool bar. */
public final class SectionPane extends BorderPane {
  public SectionPane(Services services, CommandMenus menus) {
    SectionView view = new SectionView(services.workspace());
    new SectionCommands(services, view).addTo(menus);
    ToolBar bar = new SectionToolBar(services.workspace(), view, menus);
    bar.visibleProperty().bind(view.subjectProperty().isNotNull());
    bar.managedProperty().bind(bar.visibleProperty());
    setCenter(view);
    setTop(bar);
    setMinSize(0, 0);
  }
}
