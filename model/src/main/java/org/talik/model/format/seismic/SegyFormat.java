package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.task.Progress;

/** SEG-Y revisions 0 to 2. */
final class SegyFormat implements TraceFormat {
  private static final int SHOWN_TEXT_BLOCKS = 32;

  @Override
  public String name() {
    return "SEG-Y";
  }

  @Override
  public boolean recognises(FileHead head) {
    byte[] text = Arrays.copyOf(head.bytes(), TextHeader.SIZE);
    if (TextHeader.hasNumberedCards(text)) {
      return true;
    }
    if (head.bytes().length < BinaryHeader.END || head.isText()) {
      return false;
    }
    BinaryHeader binary = new BinaryHeader(head.bytes());
    Optional<SampleFormat> format = SampleFormat.ofCode(binary.formatCode());
    if (format.isEmpty()) {
      return false;
    }
    // The text may be blank or junk; then the size has to bear the binary header out.
    long traceBytes = TraceHeader.SIZE + (long) binary.sampleCount() * format.get().bytes;
    return TextHeader.isWriting(text)
        || Arrays.equals(text, new byte[TextHeader.SIZE])
        || (binary.sampleCount() > 0 && (head.size() - BinaryHeader.END) % traceBytes == 0);
  }

  @Override
  public TraceSource open(Path file, Progress progress) throws IOException {
    BinaryHeader binary = binaryHeader(file);
    TraceEncoding encoding =
        new TraceEncoding(binary.order(), sampleFormat(file, binary), binary.extensionCount());
    try (FileWindow window = new FileWindow(file, binary.order())) {
      long first = firstTrace(file, window, binary, encoding);
      long promised = binary.traceCount();
      int limit = (int) Math.min(Integer.MAX_VALUE - 8, promised > 0 ? promised : Long.MAX_VALUE);
      long end = promised > 0 ? window.size() : endOfTraces(window, binary, first);
      TraceFinder finder = new TraceFinder(window, encoding, first, end, limit);
      TraceOffsets offsets = finder.find(binary.sampleCount(), binary.fixedLength(), progress);
      List<String> warnings = new ArrayList<>(finder.report(file, offsets));
      long unread = window.size() - offsets.end() - (long) binary.trailerCount() * TextHeader.SIZE;
      if (promised > offsets.count()
          || (promised > 0
              && binary.trailerCount() >= 0
              && unread >= encoding.traceBytes(offsets.longest()))) {
        warnings.add(
            "The binary header counts "
                + promised
                + " traces, which does not match the file's size; "
                + offsets.count()
                + " are read.");
      }
      if (offsets instanceof TraceOffsets.Even && offsets.longest() != binary.sampleCount()) {
        warnings.add(
            "The binary header gives "
                + binary.sampleCount()
                + " samples a trace, but the traces have "
                + offsets.longest()
                + ".");
      }
      if (encoding.format() == SampleFormat.GAIN_RANGED) {
        warnings.add(
            "Sample format 4 is obsolete; each sample is divided by two to the power of its gain. Check the amplitudes.");
      }
      FileFacts facts =
          new FileFacts(
              binary.revision() == 0 ? FileFacts.Kind.EARLY_SEGY : FileFacts.Kind.SEGY,
              "SEG-Y revision " + binary.revision() + ", " + encoding.label(),
              text(window, first),
              binary.interval(),
              null,
              binary.feet(),
              binary.sorting(),
              warnings);
      return new BinaryTraces(file, window.size(), encoding, offsets, facts);
    }
  }

  private static BinaryHeader binaryHeader(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(BinaryHeader.END);
      if (head.length < BinaryHeader.END) {
        throw new BadFileException(
            file,
            "it ends at byte "
                + head.length
                + ", inside the 3600 bytes of SEG-Y file headers. Copy or export it again");
      }
      return new BinaryHeader(head);
    }
  }

  private static SampleFormat sampleFormat(Path file, BinaryHeader binary) throws IOException {
    if (binary.swappedInPairs()) {
      throw new BadFileException(
          file,
          "byte 3297 says that its bytes are swapped in pairs, which Talik does not read."
              + " Export it big-endian or little-endian");
    }
    return SampleFormat.ofCode(binary.formatCode())
        .orElseThrow(
            () ->
                new BadFileException(
                    file,
                    "byte 3225 gives sample format "
                        + binary.formatCode()
                        + ", and SEG-Y has only 1 to 12, 15 and 16. The binary header is damaged;"
                        + " copy or export the file again"));
  }

  private static long firstTrace(
      Path file, FileWindow window, BinaryHeader binary, TraceEncoding encoding)
      throws IOException {
    long stated = binary.firstTraceOffset();
    if (stated >= BinaryHeader.END && stated < window.size()) {
      return stated;
    }
    int blocks = binary.extendedTextCount();
    boolean written = isWritingAt(window, BinaryHeader.END);
    if (blocks == -1 && written) {
      return afterEndMark(file, window);
    }
    // Revision 0 leaves the count's bytes free, so it needs text or the file's size behind it.
    long after = BinaryHeader.END + (long) Math.max(0, blocks) * TextHeader.SIZE;
    long traceBytes = encoding.traceBytes(binary.sampleCount());
    boolean fitsWith = after < window.size() && (window.size() - after) % traceBytes == 0;
    boolean fitsWithout = (window.size() - BinaryHeader.END) % traceBytes == 0;
    boolean believed =
        fitsWith == fitsWithout ? written || (!fitsWith && binary.revision() > 0) : fitsWith;
    return believed ? after : BinaryHeader.END;
  }

  private static long afterEndMark(Path file, FileWindow window) throws IOException {
    for (long at = BinaryHeader.END; at + TextHeader.SIZE <= window.size(); at += TextHeader.SIZE) {
      if (TextHeader.endsTheText(window.copy(at, TextHeader.SIZE))) {
        return at + TextHeader.SIZE;
      }
      if (at > (long) Short.MAX_VALUE * TextHeader.SIZE) {
        break;
      }
    }
    throw new BadFileException(
        file,
        "byte 3505 says that extended text headers run up to ((SEG: EndText)), but there is no"
            + " such mark. Copy or export the file again");
  }

  private static long endOfTraces(FileWindow window, BinaryHeader binary, long first)
      throws IOException {
    long end = window.size() - (long) Math.max(0, binary.trailerCount()) * TextHeader.SIZE;
    while (binary.trailerCount() == -1
        && end - TextHeader.SIZE > first
        && isWritingAt(window, end - TextHeader.SIZE)) {
      end -= TextHeader.SIZE;
    }
    return end > first ? end : window.size();
  }

  private static boolean isWritingAt(FileWindow window, long at) throws IOException {
    return at + TextHeader.SIZE <= window.size()
        && TextHeader.isWriting(window.copy(at, TextHeader.SIZE));
  }

  private static String text(FileWindow window, long firstTrace) throws IOException {
    StringBuilder text = new StringBuilder(TextHeader.lines(window.copy(0, TextHeader.SIZE)));
    long blocks = Math.min(SHOWN_TEXT_BLOCKS, (firstTrace - BinaryHeader.END) / TextHeader.SIZE);
    for (long block = 0; block < blocks; block++) {
      long at = BinaryHeader.END + block * TextHeader.SIZE;
      if (isWritingAt(window, at)) {
        text.append('\n').append(TextHeader.lines(window.copy(at, TextHeader.SIZE)));
      }
    }
    return text.toString();
  }
}
