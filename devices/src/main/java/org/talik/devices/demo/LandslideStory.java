package org.talik.devices.demo;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.project.MapWindow;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;

/** The landslide, explained to those who must decide what to do about it. */
final class LandslideStory {
  private static final String TERRAIN = "Bare-earth terrain";
  private static final String SEISMIC = "Seismic volume";

  /** The offset of the inline that the site shows. */
  private static final double INLINE = 20;

  private final LandslideEarth earth;
  private final Storyboard story;

  private LandslideStory(Project site, LandslideEarth earth) {
    this.earth = earth;
    story = new Storyboard(site);
  }

  static Project addTo(Project site, LandslideEarth earth) {
    LandslideStory teller = new LandslideStory(site, earth);
    teller.tellOfTheSurface();
    teller.tellOfWhatLiesBelow();
    return teller.story.told();
  }

  private void tellOfTheSurface() {
    story
        .stop(
            "Overview",
            "The west bank of the Peace River is sliding. Part of the ground is cut away"
                + " here, to show what sound, electric current and three boreholes find inside it."
                + " Heights are stretched three times.")
        .label("The landslide", onGround(2400, 1000))
        .label("Peace River", river(600))
        .label("Echoes of sound", at(4200, INLINE, 250))
        .label("Resistance to electric current", at(2600, -1400, 330));
    story
        .stop(
            "Map",
            "From above, with the trees removed, the slide stands out as rumpled ground"
                + " between a smooth plateau and the river.")
        .only(TERRAIN, "Boreholes")
        .uncut(TERRAIN)
        .onTheMap(new MapWindow(at(4100, 250, 0).onMap(), 9000, 3900))
        .outline("Ground that has moved", rim())
        .dimension(
            "Head to toe", onGround(moved(600).getMin(), 600), onGround(moved(600).getMax(), 600))
        .label("Peace River", river(600));
    story
        .stop(
            "Head scarp and blocks",
            "The slope did not fail in one piece. It tore away along a cliff at the top and"
                + " broke into blocks, each of which sank and tilted back like a step.")
        .from(at(2350, 600, 450), 328, 30, 4300)
        .only(TERRAIN, "Boreholes")
        .uncut(TERRAIN)
        .label("Head scarp, where the slide tore away", onGround(moved(600).getMin(), 600))
        .label("A sunken block", onGround(2180, 600))
        .arrow("Moving towards the river", onGround(2500, 1000), onGround(3400, 1000));
    story
        .stop(
            "Listening to the ground",
            "A source shakes the ground at one point after another, and a line of sensors"
                + " records the echoes from the layers below. In the grey picture, each column is"
                + " what one sensor hears.")
        .from(at(2300, 0, 450), 20, 34, 9000)
        .only(TERRAIN)
        .uncut(TERRAIN)
        .inTool("replay", "Reflection line", true);
  }

  private void tellOfWhatLiesBelow() {
    story
        .stop(
            "Holes on the seismic",
            "Put side by side, the echoes form a picture of the layers. The boreholes say"
                + " what the layers are: the strongest stripe is where they meet solid rock.")
        .from(at(2800, 0, 385), 355, 24, 2800)
        .only(TERRAIN, SEISMIC, "Boreholes")
        .label("Top of the bedrock", at(3150, INLINE, column(3150).shaleTop()))
        .label("Clay and till, left by glaciers", at(2700, INLINE, 450));
    story
        .stop(
            "A cut through the slide",
            "The same slice, seen square on. Orderly layers on the left break up where the"
                + " ground has moved. In this model it rides on weak lake clay, more than 100 m"
                + " down: no shallow repair would hold it.")
        .only(TERRAIN, SEISMIC, "Boreholes")
        .inSection(SEISMIC)
        .outline("The moving mass", mass())
        .dimension("Thickness", onGround(2000, INLINE), at(2000, INLINE, column(2000).rupture()))
        .label("An ancient valley, buried in the rock", at(2550, INLINE, column(2550).shaleTop()));
    story
        .stop(
            "What the drill found",
            "Each column is one borehole, with the soils it passed through and the readings"
                + " of probes lowered into it. The lines between them join the same layer from"
                + " hole to hole.")
        .inTool("well-panel", "Well panel", false);
    story
        .stop(
            "River and far bank",
            "A borehole across the river meets the same shale. Holes give certainty at"
                + " three points; the surveys fill in the kilometres between, and show where the"
                + " next hole would teach the most.")
        .from(at(6100, -100, 360), 25, 26, 4600)
        .label("Peace River", river(0));
  }

  /** The edge of the disturbed ground, up its head and back down its toe. */
  private List<Point3> rim() {
    Deque<Point3> corners = new ArrayDeque<>();
    for (int offset = -800; offset <= 1900; offset += 100) {
      IntSummaryStatistics moved = moved(offset);
      if (moved.getCount() > 0) {
        corners.addFirst(onGround(moved.getMin(), offset));
        corners.addLast(onGround(moved.getMax(), offset));
      }
    }
    return List.copyOf(corners);
  }

  /** The distances at which the ground has moved, at an offset. */
  private IntSummaryStatistics moved(double offset) {
    LandslideGround ground = earth.ground();
    return IntStream.iterate(1000, distance -> distance < 4000, distance -> distance + 20)
        .filter(distance -> ground.disturbance(distance, ground.alongSlide(distance, offset)) > 0.5)
        .summaryStatistics();
  }

  /** The lowest ground of the valley, at an offset. */
  private Point3 river(double offset) {
    return IntStream.iterate(5800, distance -> distance < 7000, distance -> distance + 20)
        .mapToObj(distance -> onGround(distance, offset))
        .min(Comparator.comparingDouble(Point3::z))
        .orElseThrow();
  }

  /** The slide on the inline, between the ground and its floor. */
  private List<Point3> mass() {
    Deque<Point3> corners = new ArrayDeque<>();
    for (int distance = 1000; distance < 4000; distance += 80) {
      EarthColumn column = column(distance);
      if (column.disturbance() > 0.5 && column.rupture() < column.ground()) {
        corners.addFirst(at(distance, INLINE, column.ground()));
        corners.addLast(at(distance, INLINE, column.rupture()));
      }
    }
    return List.copyOf(corners);
  }

  private EarthColumn column(double distance) {
    return earth.columnAt(distance, INLINE);
  }

  private Point3 onGround(double distance, double offset) {
    return at(distance, offset, earth.ground().elevationAt(distance, offset));
  }

  private Point3 at(double distance, double offset, double elevation) {
    return earth.figures().onMap(distance, offset).at(elevation);
  }
}
