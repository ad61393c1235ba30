package org.talik.model.survey;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point3;

/** What lies under a survey's ground. Lengths are metres and z is elevation. */
public record EarthModel(
    List<Bed> layers,
    @Omissible List<Mirror> planes,
    @Omissible List<Scatterer> scatterers,
    @Omissible @Nullable Ambience noise) {
  public EarthModel {
    layers = List.copyOf(layers);
    planes = List.copyOf(planes);
    scatterers = List.copyOf(scatterers);
    Require.within("the number of layers", layers.size(), 1, 40);
    for (int i = 0; i < layers.size(); i++) {
      Bed bed = layers.get(i);
      boolean ends = bed.thickness() != null || bed.base() != null;
      if (i == layers.size() - 1) {
        Require.that(
            !ends,
            "the last layer, '{}', goes on for ever; leave out its thickness and base",
            bed.name());
      } else {
        Require.that(ends, "the layer '{}' needs a thickness or a base", bed.name());
      }
    }
  }

  /** Layers alone, without noise. */
  public static EarthModel of(Bed... layers) {
    return new EarthModel(List.of(layers), List.of(), List.of(), null);
  }

  /**
   * A layer. It pinches out where its base would lie above its top.
   *
   * @param thickness measured straight down from its top
   * @param base its base's elevation, instead of a thickness
   * @param velocityFactor multiplies both seismic velocities from place to place
   */
  public record Bed(
      String name,
      Material material,
      @Omissible @Nullable Relief thickness,
      @Omissible @Nullable Relief base,
      @Omissible @Nullable Relief velocityFactor) {
    public Bed {
      Require.that(
          thickness == null || base == null,
          "give the layer '{}' a thickness or a base, not both",
          name);
      if (velocityFactor != null) {
        Require.that(velocityFactor.dip() == 0, "a velocity factor cannot dip");
        double level = velocityFactor.level();
        (velocityFactor.rows().isEmpty()
                ? Stream.of(0.0)
                : velocityFactor.rows().stream().flatMap(List::stream))
            .forEach(value -> Require.within("a velocity factor", level + value, 0.1, 10));
      }
      if (thickness != null && thickness.uniform()) {
        Require.positive("the thickness of '" + name + "'", thickness.level());
      }
    }

    public static Bed of(String name, Material material, double thickness) {
      return new Bed(name, material, Relief.flat(thickness), null, null);
    }

    public static Bed halfSpace(String name, Material material) {
      return new Bed(name, material, null, null, null);
    }
  }

  /**
   * A plane that reflects as a contact with another material would, but delays nothing that crosses
   * it.
   *
   * @param dip degrees down, to the right of the strike
   * @param radius how far it reaches from its point; zero for no end
   */
  public record Mirror(
      String name,
      Point3 point,
      double strike,
      double dip,
      Material material,
      @Omissible double radius) {
    public Mirror {
      Require.finite("a plane's point and strike", point.x(), point.y(), point.z(), strike);
      Require.within("the dip", dip, 0, 90);
      Require.notNegative("the radius", radius);
    }
  }

  /**
   * A small body.
   *
   * @param end makes it a bar or pipe that runs from the point to here
   */
  public record Scatterer(
      String name,
      Point3 point,
      double radius,
      Material material,
      @Omissible @Nullable Point3 end) {
    public Scatterer {
      Require.finite("a scatterer's point", point.x(), point.y(), point.z());
      Require.positive("the radius", radius);
    }
  }

  /**
   * What the sensors feel when nothing is fired, as ground velocity in m/s.
   *
   * @param rms of random motion between the two frequencies
   * @param hum the amplitude of pick-up from the mains, whose odd harmonics fall off as 1, 1/3, 1/5
   * @param badChannels the fraction of surface stations that are badly planted and ten times as
   *     noisy
   */
  public record Ambience(
      double rms,
      double lowHz,
      double highHz,
      @Omissible double hum,
      @Omissible double mainsHz,
      @Omissible double badChannels) {
    public Ambience {
      Require.notNegative("the noise's rms", rms);
      Require.positive("the noise's low frequency", lowHz);
      Require.within("the noise's high frequency", highHz, lowHz, 1e6);
      Require.notNegative("the hum", hum);
      Require.that(hum == 0 || mainsHz > 0, "hum needs the mains frequency, such as mains_hz: 60");
      Require.within("the fraction of bad channels", badChannels, 0, 1);
    }
  }
}
