package org.talik.devices.demo;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.talik.devices.earth.Earth;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** The stories of the sites that repeat a published survey, for people who read no seismic. */
final class SiteStories {
  private SiteStories() {}

  static Project hardRock(Project site, Earth earth) {
    Point3 ore = earth.model().scatterers().get(0).point();
    Storyboard story = new Storyboard(site);
    story
        .stop(
            "Overview",
            "Near Sudbury, metal ore lies in small bodies more than a kilometre down. A"
                + " drill hole tests a column of rock narrower than a hand, and can pass close to"
                + " a body without a sign of it.")
        .label("Ore, cut by one hole", ore)
        .label("A body that no hole has touched", earth.model().scatterers().get(4).point())
        .label("The ground", onGround(earth, 501_300, 5_177_000));
    story
        .stop(
            "Along strike",
            "Seen edge on, the ore is not scattered at random. It gathers along the tilted"
                + " floor of a sheet of once molten rock, which tells the explorer where to look.")
        .from(new Point3(503_000, 5_178_000, -1000), 330, 0, 8000)
        .only("Terrain", "Boreholes", "Model")
        .dimension("Depth of the ore", onGround(earth, ore.x(), ore.y()), ore)
        .label("The floor of the sheet", earth.model().planes().get(1).point());
    story
        .stop(
            "The ore in N-33",
            "Hole N-33 went through ore. Ore is much denser than the rock around it, so it"
                + " throws sound back in all directions, as a post does ripples on a pond.")
        .from(ore, 345, 10, 2200)
        .only("Boreholes", "Model: sulphide")
        .label("Dense sulphide ore", ore);
    story
        .stop(
            "What the probes measured",
            "Probes lowered down N-33 measure each rock's density and the speed of sound in"
                + " it. The sharp jump in density, about 1700 m down, is the ore.")
        .inTool("well-panel", "Well panel", false);
    story
        .stop(
            "Listening from a hole",
            "Sensors hang deep in a hole while charges are fired at the surface. The timing"
                + " and direction of faint late echoes point to bodies hundreds of metres away,"
                + " and so to where to drill next.")
        .from(new Point3(502_400, 5_178_200, -600), 340, 14, 8200)
        .only("Boreholes", "Model: sulphide")
        .inTool("replay", "VSP in N-43", true);
    return story.told();
  }

  /** Takes the point of the ground at which the two lines cross. */
  static Project riverFlats(Project site, Earth earth, Point2 middle) {
    double x = middle.x();
    double y = middle.y();
    Storyboard story = new Storyboard(site);
    story
        .stop(
            "Overview",
            "Anyone who builds on this flood plain of the Mississippi needs to know how far"
                + " down the rock is. Two short lines of sensors and a sledgehammer can tell,"
                + " without digging.")
        .label("A line of sensors", onGround(earth, x + 22, y))
        .label("The valley side", new Point3(x - 10, y + 52, 228));
    story
        .stop(
            "A blow and its echo",
            "Each blow sends a wave through the ground. Far from the hammer, the first to"
                + " arrive has dived to the rock and raced along it. How much it gains gives the"
                + " depth.")
        .from(middle.at(216), 350, 18, 200)
        .only("Terrain", "Model: west-east")
        .inTool("replay", "West-east line", true);
    story
        .stop(
            "West-east line",
            "The ground is cut open along one line. Colour is the speed of sound: slow in"
                + " loose soil, faster in wet sand, and fastest in limestone.")
        .from(middle.at(214), 0, 6, 130)
        .only("Terrain", "Model: west-east", "West-east")
        .label("Loose soil", inLayer(earth, 0, x - 30, y))
        .label("Wet sand", inLayer(earth, 1, x - 6, y))
        .label("Limestone", new Point3(x + 18, y, 206));
    story
        .stop(
            "How deep is the rock?",
            "Limestone lies about 11 m down and is nearly level. A foundation that must"
                + " stand on rock has to reach that far.")
        .only("Terrain", "Model: west-east")
        .inSection("Model: west-east")
        .dimension("Depth to rock", onGround(earth, x + 10, y), onBase(earth, 1, x + 10, y))
        .label("The water table", onBase(earth, 0, x - 20, y));
    return story.told();
  }

  /** Takes the point at which the two sections cross. */
  static Project permafrost(Project site, Earth earth, Point2 middle) {
    double x = middle.x();
    double y = middle.y();
    Storyboard story = new Storyboard(site);
    story
        .stop(
            "Overview",
            "In the high Arctic only a thin skin of ground thaws each summer. Below, it"
                + " stays frozen and hard as rock. This plot, a few paces across, tests ways to"
                + " measure that skin without disturbing it.")
        .only("Terrain", "Model")
        .label("Thawed silt", inLayer(earth, 0, x - 3.5, y))
        .label("Frozen ground", new Point3(x - 2, y, -1.2));
    story
        .stop(
            "The 2D line",
            "Twenty sensors stand 20 cm apart. Sound travels about twelve times faster in"
                + " frozen ground than in thawed silt, so the boundary between them shows clearly.")
        .from(middle.at(-0.6), 280, 12, 10)
        .only("Model: south-north", "2D line")
        .label("Sensors", onGround(earth, x, y - 1))
        .dimension("Thaw", onGround(earth, x, y - 2.6), onBase(earth, 0, x, y - 2.6));
    story
        .stop(
            "A second opinion from radar",
            "A radar is drawn across the plot, line by line. Its pulses bounce off the top"
                + " of the frozen ground: the later the echo, the deeper the thaw.")
        .from(middle.at(-0.3), 340, 42, 26)
        .only("Terrain", "Model")
        .inTool("replay", "Radar grid", true);
    story
        .stop(
            "How deep is the thaw?",
            "About 60 cm, and deeper towards the north. Measured again each summer, this"
                + " depth warns of ground that is losing the strength to carry a road or a"
                + " building.")
        .only("Model: south-north")
        .inSection("Model: south-north")
        .dimension("South", onGround(earth, x, y - 4), onBase(earth, 0, x, y - 4))
        .dimension("North", onGround(earth, x, y + 4), onBase(earth, 0, x, y + 4))
        .label("Top of the frozen ground", onBase(earth, 0, x, y));
    return story.told();
  }

  /** Takes the corners of the section from south to north. */
  static Project crustal(Project site, Earth earth, List<Point2> route) {
    Point2 south = route.get(1);
    Point2 root =
        route.stream()
            .min(Comparator.comparingDouble(corner -> earth.base(3, corner.x(), corner.y())))
            .orElseThrow();
    Point3 middle = Objects.requireNonNull(site.scene().viewpoint()).target().onMap().at(0);
    Storyboard story = new Storyboard(site);
    story
        .stop(
            "Overview",
            "What holds up a mountain range? In 1990, explosions were recorded along 315 km"
                + " of northern Alaska to find out. The layers drawn here are an assumed example"
                + " of what such a survey sees.")
        .from(middle.onMap().at(-22_000), 280, 4, 620_000)
        .label("The crust", south.at(-18_000))
        .label("The mantle", south.at(-50_000))
        .label("Brooks Range", onGround(earth, root.x(), root.y()));
    story
        .stop(
            "The range from above",
            "The line crosses the range from south to north. Some 700 sensors were laid out"
                + " along it, moved, and laid out again. Heights are stretched five times.")
        .from(middle, 340, 40, 520_000)
        .stretched(5)
        .only("Terrain", "Brooks Range line")
        .changing("Terrain", layer -> layer.withOpacity(1))
        .label("Brooks Range", onGround(earth, root.x(), root.y()));
    story
        .stop(
            "One explosion, heard far away",
            "In the grey picture each column is one sensor, placed by its distance from the"
                + " blast; time runs down the page. The farther away a sensor stands, the deeper"
                + " the waves that reach it have dived.")
        .from(middle, 345, 40, 800_000)
        .only("Terrain")
        .inTool("replay", "Brooks Range line", true);
    story
        .stop(
            "The mountains' root",
            "The crust floats on the denser mantle as ice does on water. Where it stands"
                + " high it also reaches deep: in this model the range has a root far larger than"
                + " the mountains themselves.")
        .only("Terrain", "Model: the crust")
        .inSection("Model: the crust")
        .dimension(
            "Crust in the south",
            onGround(earth, south.x(), south.y()),
            onBase(earth, 3, south.x(), south.y()))
        .dimension(
            "Under the range",
            onGround(earth, root.x(), root.y()),
            onBase(earth, 3, root.x(), root.y()))
        .label("The mantle", route.get(route.size() / 3).at(-52_000));
    return story.told();
  }

  private static Point3 onGround(Earth earth, double x, double y) {
    return new Point3(x, y, earth.ground(x, y));
  }

  private static Point3 onBase(Earth earth, int layer, double x, double y) {
    return new Point3(x, y, earth.base(layer, x, y));
  }

  private static Point3 inLayer(Earth earth, int layer, double x, double y) {
    Earth.Slab slab = earth.column(x, y).get(layer);
    return new Point3(x, y, (slab.top() + slab.base()) / 2);
  }
}
