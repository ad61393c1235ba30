package org.talik.model.project;

/** Which views are open, and what the section shows. It is saved, but changing it is no edit. */
public record ViewLayout(
    boolean scene, boolean section, boolean map, SectionSettings sectionSettings) {
  public static final ViewLayout DEFAULT =
      new ViewLayout(true, false, false, SectionSettings.DEFAULT);

  public ViewLayout withViews(boolean showScene, boolean showSection, boolean showMap) {
    return new ViewLayout(showScene, showSection, showMap, sectionSettings);
  }

  public ViewLayout withSectionSettings(SectionSettings changed) {
    return new ViewLayout(scene, section, map, changed);
  }
}
