package org.talik.devices.demo;

import java.util.List;
import java.util.Optional;

/** The demo sites that Talik can generate. */
public final class DemoSites {
  private static final List<DemoSite> ALL =
      List.of(
          new LandslideSite(),
          new HardRockSite(),
          new RiverFlatsSite(),
          new PermafrostSite(),
          new CrustalSite());

  private DemoSites() {}

  /** The default site comes first. */
  public static List<DemoSite> all() {
    return ALL;
  }

  /** The site of this name, in any letter case. */
  public static Optional<DemoSite> named(String name) {
    return ALL.stream().filter(site -> site.name().equalsIgnoreCase(name)).findFirst();
  }
}
