package org.talik.app.diffractor;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Reflector;
import org.talik.model.space.Point3;

/** The diffractor or plane being worked on, by its place in the study's list. */
record Focus(boolean plane, int index) {
  static final Focus FIRST = new Focus(false, 0);

  /** Itself if the study still has it, or else the last diffractor or plane there is. */
  Focus within(DiffractorStudy study) {
    if (diffractor(study).isPresent() || reflector(study).isPresent()) {
      return this;
    }
    return study.diffractors().isEmpty() && !study.planes().isEmpty()
        ? new Focus(true, study.planes().size() - 1)
        : new Focus(false, Math.max(0, study.diffractors().size() - 1));
  }

  Optional<Diffractor> diffractor(DiffractorStudy study) {
    return plane ? Optional.empty() : study.diffractors().stream().skip(index).findFirst();
  }

  Optional<Reflector> reflector(DiffractorStudy study) {
    return plane ? study.planes().stream().skip(index).findFirst() : Optional.empty();
  }

  Optional<Point3> position(DiffractorStudy study) {
    return diffractor(study)
        .map(Diffractor::position)
        .or(() -> reflector(study).map(Reflector::point));
  }

  String name(DiffractorStudy study) {
    return diffractor(study)
        .map(Diffractor::name)
        .or(() -> reflector(study).map(Reflector::name))
        .orElse("");
  }

  DiffractorStudy changingDiffractor(DiffractorStudy study, UnaryOperator<Diffractor> change) {
    return plane ? study : study.withDiffractors(changed(study.diffractors(), change));
  }

  DiffractorStudy changingPlane(DiffractorStudy study, UnaryOperator<Reflector> change) {
    return plane ? study.withPlanes(changed(study.planes(), change)) : study;
  }

  DiffractorStudy moved(DiffractorStudy study, Point3 to) {
    return changingPlane(
        changingDiffractor(study, one -> one.movedTo(to)),
        one -> new Reflector(one.name(), to, one.strike(), one.dip()));
  }

  DiffractorStudy removed(DiffractorStudy study) {
    return plane
        ? study.withPlanes(without(study.planes(), index))
        : study.withDiffractors(without(study.diffractors(), index));
  }

  static <T> List<T> without(List<T> items, int index) {
    return IntStream.range(0, items.size()).filter(k -> k != index).mapToObj(items::get).toList();
  }

  static <T> List<T> with(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }

  private <T> List<T> changed(List<T> items, UnaryOperator<T> change) {
    return IntStream.range(0, items.size())
        .mapToObj(k -> k == index ? change.apply(items.get(k)) : items.get(k))
        .toList();
  }
}
