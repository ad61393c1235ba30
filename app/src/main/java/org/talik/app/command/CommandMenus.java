package org.talik.app.command;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu bar, and through it the list of every command. */
public final class CommandMenus {
  private final MenuBar bar = new MenuBar();
  private final Map<String, UserCommand> commands = new LinkedHashMap<>();
  private final Map<String, Menu> menus = new HashMap<>();

  public CommandMenus(String... titles) {
    for (String title : titles) {
      menu(title);
    }
  }

  /** Adds a group of commands to a menu, ruled off from the group before. */
  public void addGroup(String title, UserCommand... group) {
    List<MenuItem> items = menu(title).getItems();
    if (!items.isEmpty()) {
      items.add(new SeparatorMenuItem());
    }
    for (UserCommand command : group) {
      commands.put(command.id(), command);
      items.add(command.menuItem());
    }
  }

  public MenuBar bar() {
    return bar;
  }

  public UserCommand command(String id) {
    return Objects.requireNonNull(commands.get(id), id);
  }

  public List<UserCommand> all() {
    return List.copyOf(commands.values());
  }

  private Menu menu(String title) {
    return menus.computeIfAbsent(
        title,
        key -> {
          Menu menu = new Menu(key);
          bar.getMenus().add(menu);
          return menu;
        });
  }
}
