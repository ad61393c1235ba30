package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** The XYZ export of Res2DInv: tables of model blocks between lines that start with a slash. */
final class Res2DInvFormat implements Format {
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?im)^[ \\t\"]*/(\\W{0,40}(name\\W+of\\W+survey\\W+line|number\\W+of\\W+blocks)|\\W{0,40}x\\W+(depth|elevation)\\W+resistivity)");
  private static final Pattern BLOCK_COUNT =
      Pattern.compile("number\\W+of\\W+blocks\\W+is\\W+(\\d{1,9})");
  private static final Pattern POLARISATION =
      Pattern.compile("\\b(i\\.?p\\b|chargeab|phase|pfe|metal)");

  @Override
  public String name() {
    return "Res2DInv XYZ";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.isText() && SIGNATURE.matcher(head.text()).find();
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    List<String> warnings = new ArrayList<>();
    return CellSummary.of(properties(read(file, warnings)), warnings);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    List<String> warnings = new ArrayList<>();
    List<Res2DInvPart> parts = read(file, warnings);
    progress.report(0.5);
    return SectionDraft.of(
        file,
        new Res2DInvGeometry(parts, warnings).section(properties(parts)),
        SourceFrame.UNSTATED);
  }

  private static List<Res2DInvPart> read(Path file, List<String> warnings) throws IOException {
    List<Res2DInvPart> parts = Res2DInvPart.split(file, warnings);
    if (parts.isEmpty()) {
      throw new BadFileException(
          file, "it has a Res2DInv heading but no model blocks; export the model again");
    }
    Res2DInvPart first = parts.get(0);
    if (first.isOnMap()) {
      throw new BadFileException(
          file, "this is a 3D model, which Talik reads from VTK; export it in that format");
    }
    Matcher declared = BLOCK_COUNT.matcher(first.comment());
    if (declared.find() && Integer.parseInt(declared.group(1)) != first.rows().size()) {
      String counts =
          "its heading declares "
              + declared.group(1)
              + " blocks but it lists "
              + first.rows().size();
      if (parts.size() == 1 && first.rows().size() < Integer.parseInt(declared.group(1))) {
        throw new BadFileException(file, counts + "; it may have been cut short");
      }
      warnings.add("The file may have been edited: " + counts + ".");
    }
    return parts;
  }

  private static List<CellProperty> properties(List<Res2DInvPart> parts) {
    Res2DInvPart first = parts.get(0);
    List<CellProperty> properties =
        new ArrayList<>(List.of(new CellProperty(Quantity.RESISTIVITY, first.column(2))));
    boolean conductivity = first.width() > 3 && first.heading().contains("conductivity");
    if (conductivity) {
      properties.add(new CellProperty(new Quantity("Conductivity", "S/m"), first.column(3)));
    }
    int next = conductivity ? 4 : 3;
    if (first.width() > next && POLARISATION.matcher(first.heading()).find()) {
      // The export does not say whether it is chargeability, phase or frequency effect.
      properties.add(new CellProperty(new Quantity("IP", ""), first.column(next)));
    }
    for (Res2DInvPart part : parts.subList(1, parts.size())) {
      if (part.givesCentres()
          && part.heading().matches(".*resistivity\\W+sensitivity.*")
          && part.width() > 3
          && Arrays.equals(part.column(2), first.column(2))) {
        properties.add(new CellProperty(new Quantity("Relative sensitivity", ""), part.column(3)));
        if (part.heading().matches(".*uncertain\\w*\\W*")) {
          properties.add(
              new CellProperty(new Quantity("Uncertainty", "%"), part.column(part.width() - 1)));
        }
        break;
      }
    }
    return properties;
  }
}
