package org.talik.app.diffractor;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.DiffractorTable;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.PickFile;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.file.AtomicFile;
import org.talik.processing.diffractor.EventPicker;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.diffractor.Locator;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.plot.ChartTool;
import org.talik.render.text.Figures;

/** What the buttons and clicks of the diffractor tool do. */
final class Actions {
  private static final double NEAR_PIXELS = 6;

  private final Desk desk;

  Actions(Desk desk) {
    this.desk = desk;
  }

  void addDiffractor(List<EventPick> picks) {
    add(
        "Add a diffractor",
        new Diffractor(desk.freeName("D"), "", desk.startingPoint(), picks, null),
        UnaryOperator.identity());
  }

  void addPlane() {
    Reflector plane = new Reflector(desk.freeName("Plane "), desk.startingPoint(), 0, 0);
    desk.study.edit("Add a plane", study -> study.withPlanes(Focus.with(study.planes(), plane)));
    desk.focus.set(new Focus(true, desk.study.get().planes().size() - 1));
  }

  /** A click adds a pick, or takes away the one under it. */
  void click(GatherWall.Place place) {
    GroundMotion gather = desk.gathers.get().get(place.panel());
    ChartTool.Pointer at = place.pointer();
    List<EventPick> picks = desk.diffractor().map(Diffractor::picks).orElse(List.of());
    Optional<EventPick> under =
        picks.stream()
            .filter(
                pick ->
                    Curves.isOn(gather, pick)
                        && at.pixelsTo(pick.receiver().z(), 1000 * pick.time()) < NEAR_PIXELS)
            .findFirst();
    if (under.isPresent()) {
      desk.editDiffractor(
          "Remove a pick", one -> one.withPicks(Focus.without(picks, picks.indexOf(under.get()))));
      return;
    }
    EventPicker picker = new EventPicker(gather, desk.study.get().speeds());
    int level = Curves.levelAt(gather, at.x());
    double reach = Math.abs(at.frame().valueY(3) - at.frame().valueY(0)) / 1000;
    WaveMode mode = desk.pickedMode.get();
    EventPick pick =
        desk.snapping.get()
            ? picker.snapped(level, at.y() / 1000, reach, mode)
            : picker.exactly(level, at.y() / 1000, mode);
    if (desk.diffractor().isEmpty()) {
      addDiffractor(List.of(pick));
    } else {
      List<EventPick> others =
          picks.stream()
              .filter(
                  old ->
                      !(old.mode() == mode
                          && old.source().equals(pick.source())
                          && old.receiver().equals(pick.receiver())))
              .toList();
      desk.editDiffractor("Pick", one -> one.withPicks(Focus.with(others, pick)));
    }
  }

  void solve() {
    replace("Solve", solver());
  }

  void pickAlongCurves() {
    replace("Pick along the curves", follower().andThen(solver()));
  }

  /** Makes a diffractor of a candidate, picked along its curves and solved. */
  void accept(Candidate candidate) {
    add(
        "Accept a candidate",
        new Diffractor(
            desk.freeName("D"),
            "From the scan, score " + Figures.fixed(candidate.score(), 1),
            candidate.position(),
            List.of(),
            null),
        study -> rejecting(study, candidate));
    pickAlongCurves();
  }

  void reject(Candidate candidate) {
    desk.study.edit("Reject a candidate", study -> rejecting(study, candidate));
  }

  void importPicks() {
    desk.services
        .prompts()
        .existingFile("Import picks")
        .ifPresent(
            file ->
                desk.services
                    .tasks()
                    .run(
                        "Reading picks",
                        progress -> PickFile.read(file),
                        this::addDiffractor,
                        desk.problem::setText,
                        () -> {}));
  }

  void exportPicks() {
    desk.diffractor()
        .ifPresent(
            one -> export("Export picks", "picks.csv", file -> PickFile.write(file, one.picks())));
  }

  void exportTable() {
    List<Diffractor> all = desk.study.get().diffractors();
    boolean synthetic = desk.isSynthetic();
    export(
        "Export the diffractors",
        "diffractors.csv",
        file -> DiffractorTable.write(file, all, synthetic));
  }

  private void export(String title, String name, AtomicFile.Content writer) {
    desk.services
        .prompts()
        .placeToSave(title, name)
        .ifPresent(
            file ->
                desk.services
                    .tasks()
                    .run(
                        title,
                        progress -> {
                          writer.writeTo(file);
                          return file;
                        },
                        written -> desk.services.messages().inform("Saved " + written)));
  }

  private void add(String label, Diffractor diffractor, UnaryOperator<DiffractorStudy> also) {
    desk.study.edit(
        label,
        study -> also.apply(study.withDiffractors(Focus.with(study.diffractors(), diffractor))));
    desk.focus.set(new Focus(false, desk.study.get().diffractors().size() - 1));
  }

  private static DiffractorStudy rejecting(DiffractorStudy study, Candidate candidate) {
    return study.withCandidates(
        Focus.without(study.candidates(), study.candidates().indexOf(candidate)));
  }

  private Function<Diffractor, Diffractor> solver() {
    Locator.Settings settings =
        new Locator.Settings(
            desk.study.get().speeds(), desk.pickErrorMs.get() / 1000, desk.solvingVelocity.get());
    boolean motion = desk.usingMotion.get();
    return one ->
        one.located(
            Locator.locate(
                one.picks().stream().map(pick -> motion ? pick : pick.withoutMotion()).toList(),
                settings));
  }

  private Function<Diffractor, Diffractor> follower() {
    List<GroundMotion> gathers = desk.gathers.get();
    Set<WaveMode> modes = new TreeSet<>(desk.shownModes);
    WaveSpeeds given = desk.study.get().speeds();
    return one -> {
      WaveSpeeds speeds = Curves.speedsOf(one, given);
      List<EventPick> picks =
          gathers.stream()
              .flatMap(
                  gather ->
                      modes.stream()
                          .flatMap(
                              mode ->
                                  new EventPicker(gather, speeds)
                                      .following(one.position(), mode).stream()))
              .toList();
      if (picks.size() < 4) {
        throw new IllegalArgumentException(
            "No clear event lies along the curves shown. Drag the diffractor until its curves meet one, or pick by hand.");
      }
      return one.withPicks(picks);
    };
  }

  /** The result is dropped if the diffractor or the velocities were changed meanwhile. */
  private void replace(String label, Function<Diffractor, Diffractor> work) {
    Optional<Diffractor> start = desk.diffractor();
    WaveSpeeds speeds = desk.study.get().speeds();
    desk.problem.setText(start.isEmpty() ? "Pick the event on some gathers first." : "");
    start.ifPresent(
        before ->
            desk.services
                .tasks()
                .run(
                    label,
                    progress -> work.apply(before),
                    after ->
                        desk.study.edit(
                            label,
                            study ->
                                study.speeds().equals(speeds)
                                    ? study.withDiffractors(
                                        study.diffractors().stream()
                                            .map(one -> one.equals(before) ? after : one)
                                            .toList())
                                    : study),
                    desk.problem::setText,
                    () -> {}));
  }
}
