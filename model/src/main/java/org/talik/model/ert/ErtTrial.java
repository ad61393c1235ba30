package org.talik.model.ert;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.talik.model.data.Study;

/**
 * A drawn earth and a survey to simulate over it, to see what an inversion can resolve.
 *
 * @param readingsId of a line whose electrodes and sequence are used; empty for the even spread
 * @param noise as a fraction of each reading
 */
@JsonTypeName("ert-trial")
public record ErtTrial(
    EarthSketch earth,
    String readingsId,
    ElectrodeArray array,
    int electrodes,
    double spacing,
    int levels,
    double noise,
    ErtOptions options)
    implements Study {
  public static final ErtTrial FIVE_LAYERS =
      new ErtTrial(
          EarthSketch.FIVE_LAYERS,
          "",
          ElectrodeArray.WENNER,
          20,
          22.5,
          8,
          0.01,
          ErtOptions.DEFAULT.withVerticalRatio(0.3).withDepth(100));

  public ErtTrial {
    if (electrodes < 8 || electrodes > 500) {
      throw new IllegalArgumentException("Give from 8 to 500 electrodes.");
    }
    if (!(spacing >= 0.01 && spacing <= 1000)) {
      throw new IllegalArgumentException("The spacing must be from 0.01 to 1000 m.");
    }
    if (levels < 1 || levels > 50) {
      throw new IllegalArgumentException("Give from 1 to 50 levels.");
    }
    if (!(noise >= 0 && noise <= 1)) {
      throw new IllegalArgumentException("The noise must be from 0 to 100 %.");
    }
  }

  public ErtTrial withEarth(EarthSketch changed) {
    return new ErtTrial(changed, readingsId, array, electrodes, spacing, levels, noise, options);
  }

  public ErtTrial withReadingsId(String changed) {
    return new ErtTrial(earth, changed, array, electrodes, spacing, levels, noise, options);
  }

  public ErtTrial withArray(ElectrodeArray changed) {
    return new ErtTrial(earth, readingsId, changed, electrodes, spacing, levels, noise, options);
  }

  public ErtTrial withElectrodes(int changed) {
    return new ErtTrial(earth, readingsId, array, changed, spacing, levels, noise, options);
  }

  public ErtTrial withSpacing(double changed) {
    return new ErtTrial(earth, readingsId, array, electrodes, changed, levels, noise, options);
  }

  public ErtTrial withLevels(int changed) {
    return new ErtTrial(earth, readingsId, array, electrodes, spacing, changed, noise, options);
  }

  public ErtTrial withNoise(double changed) {
    return new ErtTrial(earth, readingsId, array, electrodes, spacing, levels, changed, options);
  }

  public ErtTrial withOptions(ErtOptions changed) {
    return new ErtTrial(earth, readingsId, array, electrodes, spacing, levels, noise, changed);
  }

  @Override
  public String kind() {
    return "ert-trial";
  }

  @Override
  public Shelf shelf() {
    return Shelf.SURVEYS;
  }

  @Override
  public String summary() {
    return "Synthetic earth. Layers: "
        + earth.layers().size()
        + ", bodies: "
        + earth.bodies().size();
  }
}
