package org.talik.app.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeView;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Workspace;

/**
 * The project's layers by subject, with their slices and wells, each of which can be switched off.
 */
public final class DataTree extends TreeView<TreeEntry> {
  private static final int MOST_SHOWN_OPEN = 12;

  private final Workspace workspace;
  private boolean following;

  public DataTree(Workspace workspace, Runnable onDoubleClick) {
    super(new TreeItem<>());
    this.workspace = workspace;
    setId("data-tree");
    getStyleClass().add("data-tree");
    setShowRoot(false);
    setCellFactory(tree -> new EntryCell(workspace));
    workspace.projectProperty().addListener((property, before, project) -> follow());
    workspace.selectionProperty().addListener((property, before, selection) -> follow());
    getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, item) -> {
              if (!following) {
                workspace
                    .selectionProperty()
                    .set(item == null ? null : item.getValue().selection());
              }
            });
    setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2 && workspace.selectedLayer().isPresent()) {
            onDoubleClick.run();
          }
        });
    follow();
  }

  private void follow() {
    following = true;
    reconcile(getRoot(), TreeEntries.of(workspace.project()));
    Selection wanted = workspace.selectionProperty().get();
    TreeItem<TreeEntry> current = getSelectionModel().getSelectedItem();
    if (!Objects.equals(wanted, current == null ? null : current.getValue().selection())) {
      getSelectionModel().clearSelection();
      descendants(getRoot())
          .filter(item -> wanted != null && wanted.equals(item.getValue().selection()))
          .findFirst()
          .ifPresent(this::reveal);
    }
    following = false;
  }

  private void reveal(TreeItem<TreeEntry> item) {
    getSelectionModel().select(item);
    if (getRow(item) > getHeight() / 30) {
      scrollTo(getRow(item) - 3);
    }
  }

  /** Keeps the items that still stand, and with them what is folded and selected. */
  private static void reconcile(TreeItem<TreeEntry> parent, List<TreeEntry> entries) {
    Map<String, TreeItem<TreeEntry>> existing =
        parent.getChildren().stream()
            .collect(
                Collectors.toMap(
                    item -> item.getValue().key(), item -> item, (first, second) -> first));
    List<TreeItem<TreeEntry>> items = new ArrayList<>();
    for (TreeEntry entry : entries) {
      TreeItem<TreeEntry> item = existing.remove(entry.key());
      if (item == null) {
        item = new TreeItem<>(entry);
        item.setExpanded(entry.selection() == null || entry.children().size() <= MOST_SHOWN_OPEN);
      }
      item.setValue(entry);
      reconcile(item, entry.children());
      items.add(item);
    }
    if (!items.equals(parent.getChildren())) {
      parent.getChildren().setAll(items);
    }
  }

  private static Stream<TreeItem<TreeEntry>> descendants(TreeItem<TreeEntry> parent) {
    return parent.getChildren().stream()
        .flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }
}
