package org.talik.model.format.horizon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellSection;
import org.talik.model.data.Horizon;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.horizon.EventType;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.HorizonStyle;
import org.talik.model.table.TableDraft;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** A horizon table or grid on its way into a project. */
public final class HorizonDraft implements Draft {
  private static final int[] COLOURS = {0x19C23F, 0xFFD60A, 0x22C7E6, 0xFF7A1A, 0xB58CFF, 0xA3E635};

  private final Path file;
  private final HorizonSource source;
  private final SourceFrame frame;
  private final HorizonChoices choices;
  private final DoubleSummaryStatistics values;

  HorizonDraft(Path file, HorizonSource source, SourceFrame frame, HorizonChoices choices) {
    this.file = file;
    this.source = source;
    this.frame = frame;
    this.choices = choices;
    values = source.values();
  }

  /** Takes a grid or a table as a horizon, whatever it was proposed as. */
  public static Draft insteadOf(Draft proposed, Progress progress) throws BadFileException {
    if (proposed instanceof TerrainDraft grid && grid.data() instanceof Surface cells) {
      return new HorizonDraft(
          grid.file(), new HorizonRaster(grid, cells, null), grid.frame(), HorizonChoices.NONE);
    }
    if (proposed instanceof TableDraft table && !(table.next() instanceof HorizonDraft)) {
      TableUse use =
          table.uses().stream().filter(HorizonUse.class::isInstance).findFirst().orElseThrow();
      return table.withUse(use).prepared(progress);
    }
    if (proposed instanceof HorizonDraft || proposed instanceof TableDraft) {
      return proposed;
    }
    throw new BadFileException(
        proposed.file(),
        "it is neither a table nor a grid of numbers, so it cannot be read as a horizon");
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        "%s, values %.6g to %.6g",
        source.description(),
        values.getMin(),
        values.getMax());
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public HorizonDraft withFrame(SourceFrame changed) {
    return new HorizonDraft(file, source, changed, choices);
  }

  public HorizonChoices choices() {
    return choices;
  }

  public HorizonDraft withChoices(HorizonChoices changed) {
    return new HorizonDraft(file, source, frame, changed);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.IMAGES;
  }

  public boolean hasPositions() {
    return source.hasPositions();
  }

  /** The volumes whose line numbers could place the picks. */
  public List<Layer> volumesIn(Project project) {
    return project.layers().stream()
        .filter(layer -> source.hasLineNumbers() && layer.data() instanceof Volume)
        .toList();
  }

  /**
   * What the values are: as chosen, as the file says, or as the project's seismic data suggests.
   */
  public LevelKind kind(Project project) {
    LevelKind known = choices.kind() == null ? source.statedKind().orElse(null) : choices.kind();
    if (known != null) {
      return known;
    }
    Domain domain = choices.domain();
    if (domain == null) {
      boolean depthOnly =
          seismicIn(project, Domain.TIME).isEmpty() && !seismicIn(project, Domain.DEPTH).isEmpty();
      domain = depthOnly && !source.saysTime() ? Domain.DEPTH : Domain.TIME;
    }
    return domain == Domain.DEPTH
        ? LevelKind.DEPTH
        : LevelKind.timeOfSize(Math.max(values.getMax(), -values.getMin()));
  }

  /** Whether times or depths carry a minus sign. */
  public boolean isNegativeDown() {
    return Objects.requireNonNullElse(choices.negativeDown(), values.getAverage() < 0);
  }

  /** Whether neither the file nor a person has said if the values are times or depths. */
  public boolean isKindGuessed() {
    return choices.kind() == null
        && choices.domain() == null
        && source.statedKind().isEmpty()
        && !source.saysTime();
  }

  /** The volumes and lines of a project that are sampled in a domain. */
  public static List<Layer> seismicIn(Project project, Domain domain) {
    return project.layers().stream()
        .filter(layer -> !(layer.data() instanceof CellSection))
        .filter(
            layer -> Carriers.of(layer).filter(carrier -> carrier.domain() == domain).isPresent())
        .toList();
  }

  @Override
  public boolean needsReview(Project project) {
    return isKindGuessed()
        || (!hasPositions() && choices.volumeId() == null && volumesIn(project).size() != 1);
  }

  @Override
  public HorizonDraft answering(ImportAnswers answers, Progress progress) {
    SourceFrame answered =
        frame.crs() == null && answers.crs() != null ? frame.withCrs(answers.crs()) : frame;
    if (answered.verticalUnit() == null && answers.unit() != null) {
      answered = answered.withUnits(answered.horizontalUnit(), answers.unit());
    }
    return new HorizonDraft(
        file,
        source,
        answered,
        new HorizonChoices(
            choices.kind(),
            answers.domain(),
            choices.negativeDown(),
            choices.volumeId(),
            answers.datum() == null ? choices.datum() : answers.datum(),
            answers.velocity()));
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    LevelKind kind = kind(project);
    HorizonSource.Placed placed;
    try {
      placed =
          source.place(
              project, frame, numbering(project), seismicIn(project, kind.domain()), progress);
    } catch (IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
    Levels levels = new Levels(kind, isNegativeDown(), frame, choices, project);
    List<String> warnings = new ArrayList<>(placed.warnings());
    List<String> assumptions = new ArrayList<>(placed.assumptions());
    assumptions.addAll(levels.assumptions());
    if (isKindGuessed()) {
      warnings.add(
          "The file does not say what its values are; they are read as "
              + kind.label().toLowerCase(Locale.ROOT)
              + ". If that is wrong, import it again and choose (--domain on the command line).");
    }
    Project result = placed.project();
    String id = "";
    for (HorizonSource.Part part : placed.parts()) {
      Horizon horizon =
          new Horizon(EventType.NONE, part.sets().stream().map(levels::applyTo).toList());
      List<Layer> under =
          horizon.pickSets().stream()
              .flatMap(set -> project.layer(set.carrier().layerId()).stream())
              .toList();
      Layer layer =
          Layer.of(
              part.name().isEmpty() ? FileNames.stem(file) : part.name(),
              horizon,
              Origin.stored(List.of(file)));
      long others =
          result.layers().stream().filter(other -> other.data() instanceof Horizon).count();
      HorizonStyle style =
          ((HorizonStyle) layer.style())
              .withColour(COLOURS[(int) (others % COLOURS.length)])
              .withProperty(
                  kind == LevelKind.ELEVATION ? HorizonStyle.ELEVATION : HorizonStyle.LEVEL);
      result =
          result.adding(
              layer
                  .withStyle(DefaultStyles.fitted(horizon, style))
                  .withAssumptions(assumptions)
                  .withSynthetic(under.stream().anyMatch(Layer::synthetic))
                  .withPositioned(
                      placed.positioned() && under.stream().allMatch(Layer::positioned)));
      id = layer.id();
    }
    return new Imported(result, id, warnings);
  }

  private @Nullable Layer numbering(Project project) throws BadFileException {
    String chosen = choices.volumeId();
    if (chosen == null && hasPositions()) {
      return null;
    }
    List<Layer> volumes =
        volumesIn(project).stream()
            .filter(layer -> chosen == null || layer.id().equals(chosen))
            .toList();
    if (volumes.isEmpty()) {
      throw new BadFileException(
          file,
          "it gives inlines and crosslines but no positions; import the volume that it was picked on first");
    }
    List<Layer> sameDomain =
        volumes.stream().filter(seismicIn(project, kind(project).domain())::contains).toList();
    return (sameDomain.isEmpty() ? volumes : sameDomain).get(0);
  }
}
