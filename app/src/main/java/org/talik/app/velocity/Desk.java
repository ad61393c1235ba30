package org.talik.app.velocity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.app.inspector.Bound;
import org.talik.model.space.Point2;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.processing.velocity.Supergather;

/** The place that is being analysed, and its picks in the project. */
final class Desk implements PickTool.Picks {
  private final Bound<StackingVelocities> study;
  private final Runnable changed;
  private @Nullable Midpoints survey;
  private @Nullable Bin bin;
  private boolean corrected = true;

  Desk(Bound<StackingVelocities> study, Runnable changed) {
    this.study = study;
    this.changed = changed;
  }

  /** Starts at the function nearest the middle; null while there are no gathers. */
  void open(@Nullable Midpoints prepared) {
    survey = prepared;
    bin = null;
    if (prepared != null) {
      Point2 middle = prepared.places().get(prepared.places().size() / 2).centre();
      bin =
          prepared.nearest(
              study.get().functions().stream()
                  .map(VelocityFunction::place)
                  .min(Comparator.comparingDouble(middle::distanceTo))
                  .orElse(middle));
    }
    changed.run();
  }

  Optional<Midpoints> survey() {
    return Optional.ofNullable(survey);
  }

  Optional<Bin> bin() {
    return Optional.ofNullable(bin);
  }

  /** Goes to a bin, or to a function's whose supergather holds it. */
  void goTo(Bin near) {
    survey()
        .ifPresent(
            known -> {
              List<Bin> around =
                  Supergather.around(near, known.bins(), study.get().analysis().supergather());
              goExactlyTo(
                  around.stream()
                      .limit(64)
                      .filter(other -> known.own(study.get(), other).isPresent())
                      .findFirst()
                      .orElse(near));
            });
  }

  void goExactlyTo(Bin chosen) {
    bin = chosen;
    changed.run();
  }

  void step(int direction) {
    if (survey != null && bin != null) {
      goExactlyTo(survey.beside(study.get(), bin, direction));
    }
  }

  boolean corrected() {
    return corrected;
  }

  void setCorrected(boolean flat) {
    corrected = flat;
    changed.run();
  }

  Optional<VelocityFunction> own() {
    return survey == null || bin == null ? Optional.empty() : survey.own(study.get(), bin);
  }

  /** The place's own function, or else that between its neighbours. */
  Optional<VelocityFunction> function() {
    return own()
        .or(
            () ->
                bin()
                    .filter(here -> !study.get().functions().isEmpty())
                    .map(here -> study.get().at(here.centre())));
  }

  @Override
  public List<VelocityPick> get() {
    return own().map(VelocityFunction::picks).orElse(List.of());
  }

  @Override
  public void preview(List<VelocityPick> picks) {
    study.preview(field -> with(field, picks));
  }

  @Override
  public void set(String label, List<VelocityPick> picks) {
    study.edit(label, field -> with(field, picks));
  }

  private StackingVelocities with(StackingVelocities field, List<VelocityPick> picks) {
    return survey == null || bin == null ? field : survey.with(field, bin, picks, false);
  }
}
