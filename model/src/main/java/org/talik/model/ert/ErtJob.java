package org.talik.model.ert;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Study;
import org.talik.model.section.Guides;

/**
 * The inversion of a layer of readings: its settings, and how it last came out.
 *
 * @param sectionId of the layer that the next run replaces; empty for a new one
 * @param inputs a digest of what the last run was given, which tells when it is out of date
 */
@JsonTypeName("ert-inversion")
public record ErtJob(
    String readingsId,
    ErtOptions options,
    Guides guides,
    String sectionId,
    @Nullable ErtFit fit,
    long inputs)
    implements Study {
  public static ErtJob of(String readingsId) {
    return new ErtJob(readingsId, ErtOptions.DEFAULT, Guides.NONE, "", null, 0);
  }

  public ErtJob withOptions(ErtOptions changed) {
    return new ErtJob(readingsId, changed, guides, sectionId, fit, inputs);
  }

  public ErtJob withGuides(Guides changed) {
    return new ErtJob(readingsId, options, changed, sectionId, fit, inputs);
  }

  public ErtJob withSectionId(String changed) {
    return new ErtJob(readingsId, options, guides, changed, fit, inputs);
  }

  public ErtJob withFit(ErtFit changed, long digest) {
    return new ErtJob(readingsId, options, guides, sectionId, changed, digest);
  }

  @Override
  public String kind() {
    return "ert-inversion";
  }

  @Override
  public Shelf shelf() {
    return Shelf.FIELD_DATA;
  }

  @Override
  public String summary() {
    return fit == null
        ? "Not yet inverted"
        : String.format(
            Locale.ROOT,
            "RMS misfit %.1f %%%s",
            fit.rmsPercent(),
            fit.fitted() ? "" : ", not fitted to the errors");
  }
}
