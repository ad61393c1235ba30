package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** Turns a draft's choices into a layer, noting all that had to be assumed. */
final class SeismicImport {
  private final SeismicDraft draft;
  private final TraceSource source;
  private final HeaderSample sample;
  private final SeismicChoices choices;
  private final Notes notes = new Notes();

  SeismicImport(SeismicDraft draft, TraceSource source, HeaderSample sample) {
    this.draft = draft;
    this.source = source;
    this.sample = sample;
    choices = draft.choices();
  }

  Imported addTo(Project project, double interval, double start, Progress progress)
      throws IOException {
    notes.warnings.addAll(draft.doubts());
    Placement placement = choices.placement();
    SurveyMatch survey = placement == null ? draft.survey(project).orElse(null) : null;
    boolean ownCoordinates = placement == null && draft.hasCoordinates();
    boolean positioned = ownCoordinates || placement != null || survey != null;
    Project target = project;
    Conversion conversion = unitsOnly();
    if (ownCoordinates) {
      Placing placing = placing(project);
      target = placing.project();
      conversion = placing.conversion();
    } else if (survey != null) {
      survey.explain(notes);
    } else if (placement == null) {
      placement = Placement.through(List.of(project.localOrigin()));
      notes.warnings.add(
          "It has no map coordinates, so it lies at a local origin, running east, with a stand-in"
              + " spacing where the headers give none. Give it a position when importing.");
    } else {
      notes.assumptions.add("Placed by the position given on import.");
    }
    SeismicRecipe recipe =
        new SeismicRecipe(
            draft.columns().orElse(null),
            choices.layout(),
            choices.axis().domain(),
            interval,
            start,
            choices.quantity(),
            conversion,
            placement,
            survey == null ? null : survey.grid(),
            RelaidTraces.layoutOf(source));
    Dataset data = recipe.assemble(source, sample, notes, progress);
    boolean prestack = data instanceof Traces traces && traces.prestack();
    noteReading(recipe, prestack);
    Hanging hanging = hanging(project, prestack);
    Layer layer =
        Layer.of(FileNames.stem(source.file()), data, Origin.linked(source.file(), recipe))
            .withHanging(hanging)
            .withPositioned(positioned)
            .withSynthetic(new TextHints(source.facts().text()).synthetic())
            .withAssumptions(notes.assumptions);
    return new Imported(target.adding(layer), layer.id(), List.copyOf(notes.warnings));
  }

  private Conversion unitsOnly() {
    SourceFrame frame = draft.frame();
    LengthUnit horizontal = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
    return new Conversion(
        null, null, horizontal, Objects.requireNonNullElse(frame.verticalUnit(), horizontal));
  }

  private Placing placing(Project project) throws BadFileException {
    CoordinateBytes bytes = Objects.requireNonNull(choices.layout().coordinates());
    SourceFrame frame = draft.frame();
    Crs crs = frame.crs();
    boolean geographic = crs != null && crs.isGeographic();
    if (bytes.unit() != CoordinateUnit.LENGTH && !geographic) {
      frame = frame.withCrs(Crs.ofEpsg(Proposal.WGS_84));
      geographic = true;
    }
    Crs used = frame.crs();
    // The binary header cannot say which foot it means, but the coordinate system does.
    if (source.facts().feet()
        && frame.horizontalUnit() == LengthUnit.FOOT
        && used != null
        && used.unit() == LengthUnit.US_SURVEY_FOOT) {
      frame = frame.withUnits(used.unit(), frame.verticalUnit());
    }
    if (geographic
        && used != null
        && !new TextHints(source.facts().text()).systems().contains(used)) {
      notes.assumptions.add("The longitudes and latitudes are taken to be in " + used.name() + ".");
    }
    Extent box = Extent.EMPTY;
    for (Point2 place : sample.places(bytes)) {
      if (geographic && !CoordinateFinder.onGlobe(place)) {
        throw new BadFileException(
            source.file(),
            "the position (%s, %s) at %s is not a longitude and latitude; check the unit, the scalar and the coordinate system"
                .formatted(Notes.number(place.x()), Notes.number(place.y()), bytes.label()));
      }
      box = box.including(place.at(0));
    }
    Placing placing = Placing.of(project, frame, box);
    notes.assumptions.addAll(placing.assumptions());
    notes.warnings.addAll(placing.warnings());
    if (source.facts().kind() != FileFacts.Kind.MATRIX) {
      notes.assumptions.add(
          "Positions are from "
              + bytes.label()
              + (choices.layout().arrangement() == Arrangement.CUBE
                  ? ", and line numbers from " + choices.layout().lines().label() + "."
                  : "."));
    }
    return placing;
  }

  private void noteReading(SeismicRecipe recipe, boolean prestack) {
    TimeScale scale =
        recipe.domain() == Domain.TIME
            ? TimeScale.ofInterval(recipe.interval() / 1000)
            : TimeScale.SEISMIC;
    double shown = scale.perSecond() / 1000;
    String unit =
        recipe.domain() == Domain.TIME
            ? " " + scale.timeUnit()
            : " " + recipe.conversion().verticalUnit().symbol();
    notes.assumptions.add(
        "The axis is taken to be "
            + (prestack
                ? "time from the shot"
                : recipe.domain() == Domain.TIME ? "two-way time" : "depth")
            + ", every "
            + Notes.number(shown * recipe.interval())
            + unit
            + " from "
            + Notes.number(shown * recipe.start())
            + unit
            + ".");
    HeaderLayout words = recipe.headerLayout();
    if (words != null) {
      notes.assumptions.add("Trace headers are read in the layout '" + words.title() + "'.");
      notes.assumptions.addAll(words.notes());
    }
    draft
        .columns()
        .ifPresent(columns -> notes.assumptions.add("Leading columns: " + columns.label() + "."));
  }

  private Hanging hanging(Project project, boolean prestack) {
    Hanging usual = draft.usualHanging(project);
    Double velocity = choices.velocity();
    Double datum = choices.datum();
    Hanging hanging =
        new Hanging(
            datum == null ? usual.datumElevation() : datum,
            velocity == null ? usual.velocity() : VelocityModel.constant(velocity));
    if (prestack) {
      return hanging;
    }
    boolean time = choices.axis().domain() == Domain.TIME;
    String reason =
        datum != null && (velocity != null || !time)
            ? "as given"
            : draft.sibling(project).map(layer -> "like " + layer.name()).orElse("by default");
    notes.assumptions.add(
        "On import it was hung from elevation "
            + Notes.number(hanging.datumElevation())
            + " m"
            + (time ? " at " + hanging.velocity().name() : "")
            + ", "
            + reason
            + ".");
    if (draft.headerDatum() != 0
        && datum == null
        && draft.headerDatum() != hanging.datumElevation()) {
      notes.warnings.add(
          "Its headers give a datum of "
              + Notes.number(draft.headerDatum())
              + " m, but it hangs from "
              + Notes.number(hanging.datumElevation())
              + " m like the project's other time data.");
    }
    return hanging;
  }
}
