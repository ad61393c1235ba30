package org.talik.model.cdp;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Study;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * A VSP-CDP transform of a layer's gathers, with the contacts that were marked on it.
 *
 * @param contacts a point of each; all have the strike and dip of the settings
 */
@JsonTypeName("cdp-transform")
public record CdpStudy(String gatherLayer, CdpSettings settings, List<Point3> contacts)
    implements Study {
  /** The colour of contacts, as 0xAARRGGBB. */
  public static final int CONTACT = 0xFFFFB224;

  public CdpStudy {
    contacts = List.copyOf(contacts);
  }

  public CdpStudy withSettings(CdpSettings changed) {
    return new CdpStudy(gatherLayer, changed, contacts);
  }

  public CdpStudy withContacts(List<Point3> changed) {
    return new CdpStudy(gatherLayer, settings, changed);
  }

  /** The name of a contact, counted from zero. */
  public static String nameOf(int contact) {
    return "Contact " + (contact + 1);
  }

  @Override
  public String kind() {
    return "cdp-transform";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return settings.words();
  }

  @Override
  public List<Symbol> symbols() {
    return IntStream.range(0, contacts.size())
        .boxed()
        .<Symbol>flatMap(
            k ->
                Stream.of(
                    new Symbol.Markers(List.of(contacts.get(k)), Symbol.Glyph.DIAMOND, 9, CONTACT),
                    new Symbol.Tag(contacts.get(k), nameOf(k))))
        .toList();
  }
}
