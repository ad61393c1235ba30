package org.talik.render.export.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * A font for figures. The system's own is preferred, since views are laid out in it. Liberation
 * Sans, which comes with PDFBox and has Latin, Greek and Cyrillic, stands behind it.
 */
public final class Typeface {
  private static final String BUNDLED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final List<List<String>> SYSTEM =
      List.of(
          List.of("/usr/share/fonts/truetype/dejavu/DejaVuSans", ".ttf", "-Bold.ttf"),
          List.of("/usr/share/fonts/dejavu-sans-fonts/DejaVuSans", ".ttf", "-Bold.ttf"),
          List.of("/usr/share/fonts/TTF/DejaVuSans", ".ttf", "-Bold.ttf"),
          List.of("C:/Windows/Fonts/segoeui", ".ttf", "b.ttf"),
          List.of("/System/Library/Fonts/Supplemental/Arial", ".ttf", " Bold.ttf"));
  private static final Typeface FALLBACK = bundled();
  private static final Typeface REGULAR = system(1);
  private static final Typeface BOLD = system(2);

  private final byte[] file;
  private final TrueTypeFont font;
  private final CmapLookup glyphs;
  private final double em;
  private final Map<Integer, Letter> letters = new HashMap<>();

  /** Some text that one font can show. */
  public record Run(Typeface face, String text) {}

  private record Letter(Path2D outline, double advance) {}

  private Typeface(byte[] file) throws IOException {
    this.file = file;
    font = parsed();
    glyphs = font.getUnicodeCmapLookup();
    em = font.getUnitsPerEm();
  }

  /**
   * The text in the fonts that have its letters. A letter that none has becomes a question mark.
   */
  public static List<Run> runs(String text, boolean bold) {
    Typeface first = bold ? BOLD : REGULAR;
    List<Run> runs = new ArrayList<>();
    for (int letter : plain(text).codePoints().toArray()) {
      Typeface face = !first.has(letter) && FALLBACK.has(letter) ? FALLBACK : first;
      String shown = face.has(letter) ? Character.toString(letter) : "?";
      int last = runs.size() - 1;
      if (last >= 0 && runs.get(last).face().equals(face)) {
        runs.set(last, new Run(face, runs.get(last).text() + shown));
      } else {
        runs.add(new Run(face, shown));
      }
    }
    return runs;
  }

  /** The text with its accents composed, and spaces for what no file may hold. */
  public static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  public static double width(String text, double size, boolean bold) {
    return size
        * runs(text, bold).stream()
            .mapToDouble(
                run ->
                    run.text()
                        .codePoints()
                        .mapToDouble(letter -> run.face().letter(letter).advance())
                        .sum())
            .sum();
  }

  /** By how much words must be widened to take up their width. */
  public static double stretch(Stamp.Words words) {
    double natural = width(words.text(), words.size(), words.bold());
    return natural > 0 ? words.width() / natural : 1;
  }

  /** A copy of its own for one document, which may use it on any thread. */
  public TrueTypeFont parsed() throws IOException {
    TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(file));
    // Ligatures would change widths, and the text that is read back.
    parsed.setEnableGsub(false);
    return parsed;
  }

  /** The shapes of the letters, before the words are put in their place. */
  static Path2D outline(Stamp.Words words) {
    Path2D outline = new Path2D.Float();
    AffineTransform pen =
        AffineTransform.getScaleInstance(words.size() * stretch(words), -words.size());
    for (Run run : runs(words.text(), words.bold())) {
      for (int point : run.text().codePoints().toArray()) {
        Letter letter = run.face().letter(point);
        outline.append(letter.outline().getPathIterator(pen), false);
        pen.translate(letter.advance(), 0);
      }
    }
    return outline;
  }

  private boolean has(int letter) {
    return glyphs.getGlyphId(letter) > 0;
  }

  private synchronized Letter letter(int point) {
    return letters.computeIfAbsent(
        glyphs.getGlyphId(point),
        id -> {
          try {
            GlyphData glyph = font.getGlyph().getGlyph(id);
            return new Letter(
                glyph == null
                    ? new Path2D.Float()
                    : new Path2D.Float(
                        glyph.getPath(), AffineTransform.getScaleInstance(1 / em, 1 / em)),
                font.getAdvanceWidth(id) / em);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private static Typeface system(int ending) {
    for (List<String> name : SYSTEM) {
      Optional<Typeface> found = read(Path.of(name.get(0) + name.get(ending)));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return FALLBACK;
  }

  private static Optional<Typeface> read(Path file) {
    try {
      return Optional.of(new Typeface(Files.readAllBytes(file)));
    } catch (IOException absentOrBroken) {
      return Optional.empty();
    }
  }

  private static Typeface bundled() {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(BUNDLED), BUNDLED)) {
      return new Typeface(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
