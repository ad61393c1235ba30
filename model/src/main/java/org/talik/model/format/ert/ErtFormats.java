package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.talik.model.file.FileHead;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** Resistivity readings, from instruments and from other programs. */
public final class ErtFormats implements FormatFamily {
  @FunctionalInterface
  private interface Reader {
    FileRows read(Path file) throws IOException;
  }

  private record ReadingsFormat(String name, Predicate<FileHead> signature, Reader reader)
      implements Format {
    @Override
    public boolean recognises(FileHead head) {
      return signature.test(head);
    }

    @Override
    public FileSummary summarise(Path file, Progress progress) throws IOException {
      return reader.read(file).finish(file).summary(name);
    }

    @Override
    public Draft propose(Path file, Progress progress) throws IOException {
      return ErtDraft.of(file, reader.read(file).finish(file));
    }
  }

  @Override
  public List<Format> formats() {
    return List.of(
        new ReadingsFormat("Syscal binary", SyscalBinary::recognises, SyscalBinary::read),
        new ReadingsFormat("SuperSting", SuperSting::recognises, SuperSting::read),
        new ReadingsFormat(
            "Syscal text", InstrumentTable.SYSCAL::recognises, InstrumentTable.SYSCAL::read),
        new ReadingsFormat(
            "Terrameter LS text",
            InstrumentTable.TERRAMETER::recognises,
            InstrumentTable.TERRAMETER::read),
        new ReadingsFormat("Res2DInv readings", Res2DInvHeader::recognises, Res2DInvReadings::read),
        new ReadingsFormat(
            "Unified ERT readings", UnifiedReadings::recognises, UnifiedReadings::read));
  }
}
