package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file in a layout of its own, whose headers are shown as if they kept to the standard, so that
 * nothing mistakes its words for the line numbers, positions or scalars that usually lie there.
 */
record RelaidTraces(TraceSource stored, HeaderLayout layout) implements TraceSource {
  private static final Pattern CARD = Pattern.compile("HEADER LAYOUT: (\\S.*)");
  private static final Map<String, Integer> WHOLE =
      Map.of("SHOT", 9, "CHANNEL", 13, "SOURCE_STATION", 17, "CMP", 21, "OFFSET", 37);

  /** Places in revision 2's header extension, which holds coordinates as doubles. */
  private static final Map<String, Integer> EXTENDED =
      Map.of(
          "SOURCE_X",
          97,
          "SOURCE_Y",
          105,
          "RECEIVER_X",
          113,
          "RECEIVER_Y",
          121,
          "CMP_X",
          161,
          "CMP_Y",
          169);

  /** The file as read in a layout; null is the standard's. */
  static TraceSource of(TraceSource source, @Nullable HeaderLayout layout) {
    TraceSource plain = source instanceof RelaidTraces relaid ? relaid.stored : source;
    return layout == null || layout.standard() || plain instanceof TraceMatrix
        ? plain
        : new RelaidTraces(plain, layout);
  }

  static @Nullable HeaderLayout layoutOf(TraceSource source) {
    return source instanceof RelaidTraces relaid ? relaid.layout : null;
  }

  /** The card by which a text header names its layout. */
  static String card(HeaderLayout layout) {
    return "HEADER LAYOUT: " + layout.name();
  }

  static Optional<String> nameIn(String text) {
    return CARD.matcher(text).results().map(card -> card.group(1).strip()).findFirst();
  }

  /** The file in the layout that its text header names, if that is at hand. */
  static TraceSource asDeclared(TraceSource source) {
    return nameIn(source.facts().text())
        .flatMap(
            name ->
                HeaderLayouts.all(problem -> {}).stream()
                    .filter(layout -> layout.name().equalsIgnoreCase(name))
                    .findFirst())
        .map(layout -> of(source, layout))
        .orElse(source);
  }

  @Override
  public Path file() {
    return stored.file();
  }

  @Override
  public int traceCount() {
    return stored.traceCount();
  }

  @Override
  public int sampleCount() {
    return stored.sampleCount();
  }

  @Override
  public FileFacts facts() {
    return stored.facts();
  }

  @Override
  public TraceSource.Reader open() throws IOException {
    TraceSource.Reader reader = stored.open();
    boolean timeScalar = !layout.uses(215, 2);
    boolean unitCode = !layout.uses(89, 2);
    return new TraceSource.Reader() {
      @Override
      public TraceHeader header(int trace) throws IOException {
        return standardised(reader.header(trace).stored(), timeScalar, unitCode);
      }

      @Override
      public int length(int trace) {
        return reader.length(trace);
      }

      @Override
      public void samples(int trace, int first, int count, double[] into) throws IOException {
        reader.samples(trace, first, count, into);
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  private TraceHeader standardised(ByteBuffer own, boolean timeScalar, boolean unitCode) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * TraceHeader.SIZE);
    bytes
        .putShort(108, own.getShort(108))
        .putShort(114, own.getShort(114))
        .putShort(116, own.getShort(116));
    bytes
        .putShort(214, timeScalar ? own.getShort(214) : 0)
        .putShort(88, unitCode ? own.getShort(88) : 0);
    for (LayoutWord word : layout.words()) {
      double value = word.read(own);
      Integer whole = WHOLE.get(word.field());
      Integer extended = EXTENDED.get(word.field());
      if (whole != null) {
        bytes.putInt(whole - 1, (int) Math.round(value));
      } else if (extended != null) {
        bytes.putDouble(TraceHeader.SIZE + extended - 1, value);
      } else if (word.field().equals(HeaderPart.TRACE_ID.name())) {
        bytes.putShort(28, (short) Math.round(value));
      }
    }
    return new TraceHeader(bytes, own);
  }
}
