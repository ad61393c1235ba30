package org.talik.model.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which views and tools are open, and what the section shows. It is saved, but changing it is no
 * edit.
 *
 * @param frontTab the key of the tab in front; empty while the scene, section and map are
 * @param mapWindow null while the map shows all the data
 * @param sectionWindow null while the whole section is shown
 */
public record ViewLayout(
    boolean scene,
    boolean section,
    boolean map,
    SectionSettings sectionSettings,
    List<ViewTab> tabs,
    String frontTab,
    @Nullable MapWindow mapWindow,
    @Nullable SectionWindow sectionWindow) {
  public static final ViewLayout DEFAULT =
      new ViewLayout(true, false, false, SectionSettings.DEFAULT);

  public ViewLayout {
    // A project may have been saved without them.
    tabs = List.copyOf(Objects.requireNonNullElse(tabs, List.of()));
    frontTab = Objects.requireNonNullElse(frontTab, "");
  }

  public ViewLayout(boolean scene, boolean section, boolean map, SectionSettings sectionSettings) {
    this(scene, section, map, sectionSettings, List.of(), "");
  }

  public ViewLayout withViews(boolean showScene, boolean showSection, boolean showMap) {
    return new ViewLayout(
        showScene, showSection, showMap, sectionSettings, tabs, frontTab, mapWindow, sectionWindow);
  }

  public ViewLayout withSectionSettings(SectionSettings changed) {
    return new ViewLayout(scene, section, map, changed, tabs, frontTab, mapWindow, sectionWindow);
  }

  /** Adds a tab behind the others, or changes the one with its key. */
  public ViewLayout withTab(ViewTab tab) {
    Map<String, ViewTab> byKey = new LinkedHashMap<>();
    tabs.forEach(open -> byKey.put(open.key(), open));
    byKey.put(tab.key(), tab);
    return new ViewLayout(
        scene,
        section,
        map,
        sectionSettings,
        List.copyOf(byKey.values()),
        frontTab,
        mapWindow,
        sectionWindow);
  }

  public ViewLayout withoutTab(String key) {
    return new ViewLayout(
        scene,
        section,
        map,
        sectionSettings,
        tabs.stream().filter(tab -> !tab.key().equals(key)).toList(),
        frontTab.equals(key) ? "" : frontTab,
        mapWindow,
        sectionWindow);
  }

  public ViewLayout withFrontTab(String key) {
    return new ViewLayout(
        scene, section, map, sectionSettings, tabs, key, mapWindow, sectionWindow);
  }

  public ViewLayout(
      boolean scene,
      boolean section,
      boolean map,
      SectionSettings sectionSettings,
      List<ViewTab> tabs,
      String frontTab) {
    this(scene, section, map, sectionSettings, tabs, frontTab, null, null);
  }

  public ViewLayout withMapWindow(@Nullable MapWindow changed) {
    return new ViewLayout(
        scene, section, map, sectionSettings, tabs, frontTab, changed, sectionWindow);
  }

  /** The tool in front, if one is. */
  public Optional<ViewTab> front() {
    return tabs.stream().filter(tab -> tab.key().equals(frontTab)).findFirst();
  }

  public ViewLayout withSectionWindow(@Nullable SectionWindow changed) {
    return new ViewLayout(scene, section, map, sectionSettings, tabs, frontTab, mapWindow, changed);
  }
}
