package org.talik.model.format.section;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.table.TableUse;

/** Inverted sections and 3D cell meshes. */
public final class SectionFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of(new VtkFormat(), new Res2DInvFormat(), new CrTomoFormat());
  }

  @Override
  public List<TableUse> tableUses() {
    return List.of(
        new SectionTable(),
        new ElectrodeTable(),
        new ProfileTable(ProfileDraft.Kind.LOG),
        new ProfileTable(ProfileDraft.Kind.BOUNDARY),
        new ProfileTable(ProfileDraft.Kind.GROUND));
  }
}
