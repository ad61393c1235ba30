package org.talik.model.format.well;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;

/** A LAS 1.2, 2.0 or 3.0 file, cut into its sections. */
final class LasFile {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)well( ?name)?|name|location|well location|latitude|longitude|unique well id.*|");

  private final Path path;
  private final List<LasSection> sections;
  private final List<LasItem> header = new ArrayList<>();

  private LasFile(Path path, List<LasSection> sections) {
    this.path = path;
    this.sections = sections;
    for (LasSection section : sections) {
      if (section.kind() == LasSection.Kind.HEADER) {
        boolean valuesAfterColon = section.title().startsWith("W") && version() < 2;
        section
            .items()
            .forEach(
                item ->
                    header.add(
                        valuesAfterColon && holdsValueAfterColon(item) ? item.swapped() : item));
      }
    }
  }

  static LasFile read(Path path) throws IOException {
    List<String> lines =
        TextFile.lines(path).stream().map(line -> line.replace('\u00A0', ' ')).toList();
    int[] starts =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).stripLeading().startsWith("~"))
            .toArray();
    List<LasSection> sections = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      String title = lines.get(starts[i]).strip().substring(1).strip().toUpperCase(Locale.ROOT);
      sections.add(
          new LasSection(
              title,
              starts[i] + 2,
              lines.subList(starts[i] + 1, i + 1 < starts.length ? starts[i + 1] : lines.size())));
    }
    if (sections.stream().noneMatch(section -> section.kind() == LasSection.Kind.DATA)) {
      throw new BadFileException(
          path, "this LAS log has no ~A data section; it may have been cut short");
    }
    return new LasFile(path, sections);
  }

  Path path() {
    return path;
  }

  double version() {
    return item("VERS").map(LasItem::number).filter(Double::isFinite).orElse(2.0);
  }

  /** The declared null, or NaN. */
  double nullValue() {
    return header.stream()
        .filter(item -> item.is("NULL"))
        .mapToDouble(LasItem::number)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** The first filled header line, trying each pattern for its mnemonic in turn. */
  Optional<LasItem> item(String... mnemonics) {
    return Arrays.stream(mnemonics)
        .flatMap(mnemonic -> header.stream().filter(item -> item.is(mnemonic)))
        .filter(item -> !item.value().isEmpty() && item.number() != nullValue())
        .findFirst();
  }

  String text(String... mnemonics) {
    return item(mnemonics).map(LasItem::value).orElse("");
  }

  /** The name of the bore, or else of the well; empty if it has none. */
  String wellName() {
    return Stream.of("WBN", "WELL", "WN", "UWI")
        .map(this::text)
        .filter(name -> !WellNames.isPlaceholder(name))
        .findFirst()
        .orElse("");
  }

  /** The data sections whose subject matches a pattern, in file order. */
  List<LasData> data(String subject) throws BadFileException {
    List<LasData> found = new ArrayList<>();
    for (LasSection section : sections) {
      if (section.kind() == LasSection.Kind.DATA && section.subject().matches(subject)) {
        found.add(new LasData(this, section, definitionOf(section)));
      }
    }
    return found;
  }

  /** The subjects of the data sections that match no pattern, in lower case. */
  List<String> subjectsOtherThan(String subject) {
    return sections.stream()
        .filter(
            section ->
                section.kind() == LasSection.Kind.DATA && !section.subject().matches(subject))
        .map(section -> section.subject().toLowerCase(Locale.ROOT))
        .distinct()
        .toList();
  }

  private List<LasItem> definitionOf(LasSection data) throws BadFileException {
    List<LasSection> definitions =
        sections.stream().filter(section -> section.kind() == LasSection.Kind.DEFINITION).toList();
    return Stream.of(
            definitions.stream().filter(section -> section.title().equals(data.association())),
            definitions.stream()
                .filter(
                    section ->
                        section.subject().equals(data.subject())
                            && section.firstLine() < data.firstLine())
                .sorted(Comparator.comparingInt(LasSection::firstLine).reversed()),
            definitions.stream().filter(section -> section.subject().equals(data.subject())))
        .flatMap(candidates -> candidates)
        .map(LasSection::items)
        .filter(items -> !items.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                BadFileException.atLine(
                    path,
                    data.firstLine() - 1L,
                    "no ~Curve or definition section says what these data are"));
  }

  /** Many files that call themselves 1.2 are laid out as 2.0. */
  private static boolean holdsValueAfterColon(LasItem item) {
    return !item.is("STRT|STOP|STEP|NULL")
        && !LABEL.matcher(item.description()).matches()
        && !item.description().equalsIgnoreCase(item.mnemonic())
        && Double.isNaN(item.number());
  }
}
