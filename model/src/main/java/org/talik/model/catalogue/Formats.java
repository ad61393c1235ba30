package org.talik.model.catalogue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.format.FormatFamily;
import org.talik.model.format.ert.ErtFormats;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.format.horizon.HorizonFormats;
import org.talik.model.format.radar.RadarFormats;
import org.talik.model.format.record.RecordFormats;
import org.talik.model.format.section.SectionFormats;
import org.talik.model.format.seismic.SeismicFormats;
import org.talik.model.format.terrain.TerrainFormats;
import org.talik.model.format.traveltime.TimesFormats;
import org.talik.model.format.well.WellFormats;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.project.Recipe;
import org.talik.model.survey.SurveyFile;
import org.talik.model.table.TableFormat;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** Every format that Talik reads, and the way in for any file. */
public final class Formats {
  // SU has no signature, so the seismic formats are asked after those that do.
  private static final List<FormatFamily> FAMILIES =
      List.of(
          HorizonFormats.exportedGrids(),
          new SurveyFile(),
          new RadarFormats(),
          new RecordFormats(),
          new TerrainFormats(),
          new WellFormats(),
          new ErtFormats(),
          new TimesFormats(),
          new SectionFormats(),
          new SeismicFormats(),
          new HorizonFormats());

  private Formats() {}

  /** Everything that a table can be imported as. */
  public static List<TableUse> tableUses() {
    return FAMILIES.stream().flatMap(family -> family.tableUses().stream()).toList();
  }

  public static List<Class<? extends Recipe>> recipes() {
    return Stream.concat(
            FAMILIES.stream().flatMap(family -> family.recipes().stream()),
            Stream.<Class<? extends Recipe>>of(GatherFile.class))
        .toList();
  }

  /** Finds a file's format by its content. */
  public static Format recognise(Path file) throws BadFileException {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "this is a folder, not a file");
    }
    FileHead head = explained(file, () -> FileHead.of(file));
    if (head.size() == 0) {
      throw new BadFileException(file, "the file is empty");
    }
    return explained(
            file,
            () ->
                Stream.concat(
                        FAMILIES.stream().flatMap(family -> family.formats().stream()),
                        Stream.of(new TableFormat(tableUses())))
                    .filter(format -> format.recognises(head))
                    .findFirst())
        .orElseThrow(
            () -> new BadFileException(file, "its content is not in any format that Talik reads"));
  }

  public static FileSummary summarise(Path file, Progress progress) throws BadFileException {
    return explained(file, () -> recognise(file).summarise(file, progress));
  }

  public static Draft propose(Path file, Progress progress) throws BadFileException {
    return explained(file, () -> recognise(file).propose(file, progress));
  }

  /** As {@link #propose}, with a draft for each sheet of a workbook. */
  public static List<Draft> proposeParts(Path file, Progress progress) throws BadFileException {
    return explained(file, () -> recognise(file).proposeParts(file, progress));
  }

  /** Work on a file. */
  @FunctionalInterface
  public interface FileWork<T> {
    T run() throws IOException;
  }

  /** Runs work on a file, turning any failure into a message that names the file. */
  public static <T> T explained(Path file, FileWork<T> work) throws BadFileException {
    try {
      return work.run();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw BadFileException.explaining(file, e);
    } catch (OutOfMemoryError e) {
      throw new BadFileException(file, "there is not enough memory to read it", e);
    }
  }
}
