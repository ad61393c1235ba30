package org.talik.model.section;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Study;
import org.talik.model.style.Slice;

/**
 * Layers of several methods on one line, blended in one elevation frame or stacked on one distance
 * axis.
 *
 * @param members from the bottom of the blend to its top
 */
@JsonTypeName("composite-section")
public record Composite(Line line, List<Member> members, List<Boundary> boundaries, Setup setup)
    implements Study {
  public Composite {
    members = List.copyOf(members);
    boundaries = List.copyOf(boundaries);
  }

  /**
   * A map line, a 2D line, a section of cells, or an inline or crossline of a volume.
   *
   * @param slice null except for a volume
   */
  public record Line(String layerId, @Nullable Slice slice) {}

  /** How a layer is drawn. Cells are always in colour. */
  public enum Look {
    COLOUR,
    GREY,
    WIGGLES
  }

  /**
   * One layer of the blend.
   *
   * @param gain strengthens grey and wiggles
   */
  public record Member(String layerId, Look look, double opacity, double gain) {
    public Member {
      if (!(opacity >= 0 && opacity <= 1 && gain > 0 && Double.isFinite(gain))) {
        throw new IllegalArgumentException(
            "An opacity must lie between 0 and 1, and a gain must be above zero.");
      }
    }

    public Member withLook(Look changed) {
      return new Member(layerId, changed, opacity, gain);
    }

    public Member withOpacity(double changed) {
      return new Member(layerId, look, changed, gain);
    }

    public Member withGain(double changed) {
      return new Member(layerId, look, opacity, changed);
    }
  }

  /** A named place that is ruled through every panel, in metres along the line. */
  public record Boundary(String name, double distance) {
    public Boundary {
      if (!Double.isFinite(distance)) {
        throw new IllegalArgumentException("A boundary needs a distance along the line.");
      }
    }
  }

  /** The distances and elevations that are shown, in metres. */
  public record Crop(double from, double to, double top, double bottom) {
    public Crop {
      if (!(from < to && bottom < top && Double.isFinite(to - from + top - bottom))) {
        throw new IllegalArgumentException("A crop needs a length and a height.");
      }
    }
  }

  /**
   * How the layers are brought together.
   *
   * @param reach how far off the line a layer may lie and still be projected, in metres
   * @param wellReach the same for wells
   * @param terrainId the layer that gives the topography; empty for none
   * @param swipedId the member that is drawn only left of the swipe; empty for none
   * @param exaggeration the vertical scale over the horizontal; zero to fill the view
   * @param crop null to show it all
   */
  public record Setup(
      boolean stacked,
      double reach,
      double wellReach,
      String terrainId,
      String swipedId,
      double exaggeration,
      @Nullable Crop crop) {
    public Setup {
      if (!(reach > 0 && wellReach > 0 && Double.isFinite(reach + wellReach))) {
        throw new IllegalArgumentException("A distance to project from must be above zero.");
      }
      if (exaggeration != 0 && !(exaggeration >= 0.01 && exaggeration <= 1000)) {
        throw new IllegalArgumentException("The exaggeration must lie between 0.01 and 1000.");
      }
    }

    public Setup withCrop(@Nullable Crop changed) {
      return new Setup(stacked, reach, wellReach, terrainId, swipedId, exaggeration, changed);
    }

    public Setup withStacked(boolean changed) {
      return new Setup(changed, reach, wellReach, terrainId, swipedId, exaggeration, crop);
    }

    public Setup withReach(double changed) {
      return new Setup(stacked, changed, wellReach, terrainId, swipedId, exaggeration, crop);
    }

    public Setup withWellReach(double changed) {
      return new Setup(stacked, reach, changed, terrainId, swipedId, exaggeration, crop);
    }

    public Setup withTerrainId(String changed) {
      return new Setup(stacked, reach, wellReach, changed, swipedId, exaggeration, crop);
    }

    public Setup withSwipedId(String changed) {
      return new Setup(stacked, reach, wellReach, terrainId, changed, exaggeration, crop);
    }

    public Setup withExaggeration(double changed) {
      return new Setup(stacked, reach, wellReach, terrainId, swipedId, changed, crop);
    }
  }

  @Override
  public String kind() {
    return "composite-section";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return members.size()
        + (members.size() == 1 ? " layer, " : " layers, ")
        + (setup.stacked() ? "stacked" : "blended");
  }

  /** The layers that give the line and the blend. */
  public List<String> sourceIds() {
    return Stream.concat(Stream.of(line.layerId()), members.stream().map(Member::layerId))
        .distinct()
        .toList();
  }

  /** A crop holds from one slice of a volume to the next, but not on another layer's line. */
  public Composite withLine(Line changed) {
    return new Composite(
        changed,
        members,
        boundaries,
        changed.layerId().equals(line.layerId()) ? setup : setup.withCrop(null));
  }

  public Composite withMembers(List<Member> changed) {
    return new Composite(line, changed, boundaries, setup);
  }

  public Composite withBoundaries(List<Boundary> changed) {
    return new Composite(line, members, changed, setup);
  }

  public Composite withSetup(Setup changed) {
    return new Composite(line, members, boundaries, changed);
  }

  /** Adds a boundary under the first numbered name that is free. */
  public Composite addingBoundary(double distance) {
    List<String> taken = boundaries.stream().map(Boundary::name).toList();
    int number = 1;
    while (taken.contains("Boundary " + number)) {
      number++;
    }
    Boundary added = new Boundary("Boundary " + number, distance);
    return withBoundaries(Stream.concat(boundaries.stream(), Stream.of(added)).toList());
  }

  /** Changes the boundary at an index, if there is one. */
  public Composite changingBoundary(int index, UnaryOperator<Boundary> change) {
    return withBoundaries(
        IntStream.range(0, boundaries.size())
            .mapToObj(k -> k == index ? change.apply(boundaries.get(k)) : boundaries.get(k))
            .toList());
  }

  public Composite removingBoundary(int index) {
    return withBoundaries(
        IntStream.range(0, boundaries.size())
            .filter(k -> k != index)
            .mapToObj(boundaries::get)
            .toList());
  }
}
