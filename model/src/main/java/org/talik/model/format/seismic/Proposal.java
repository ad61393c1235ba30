package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Quantity;
import org.talik.model.file.FileNames;
import org.talik.model.seismic.Domain;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/** What a file's headers suggest, before anyone is asked. */
record Proposal(
    TraceLayout layout, AxisChoice axis, Quantity quantity, SourceFrame frame, List<Doubt> doubts) {
  static final int WGS_84 = 4326;

  static Proposal of(TraceSource source, HeaderSample sample) throws IOException {
    FileFacts facts = source.facts();
    TextHints hints = new TextHints(facts.text());
    List<Doubt> doubts = new ArrayList<>();
    TraceLayout layout = new LayoutFinder(sample, facts, hints).find(doubts);
    if (RelaidTraces.layoutOf(source) == null) {
      RelaidTraces.nameIn(facts.text())
          .ifPresent(
              name ->
                  doubts.add(
                      new Doubt(
                          Doubt.Topic.LAYOUT,
                          "Its text header names the header layout '"
                              + name
                              + "', but it is read in the standard's.")));
    }
    Domain domain = DomainEvidence.weigh(source, sample.first(), hints, doubts);
    StatedInterval stated = StatedInterval.of(facts, sample);
    stated.problem().ifPresent(text -> doubts.add(new Doubt(Doubt.Topic.INTERVAL, text)));
    Double interval = stated.settled();
    if (domain == Domain.DEPTH && interval != null && interval <= 0.1) {
      doubts.add(
          new Doubt(
              Doubt.Topic.INTERVAL,
              "The headers give a depth step of "
                  + Notes.number(1000 * interval)
                  + ", which may be in whole units or, as is usual, in thousandths."));
      interval = null;
    }
    Double start = facts.start();
    if (start == null && facts.kind() != FileFacts.Kind.MATRIX) {
      start = sample.delays().getMin();
    }
    return new Proposal(
        layout,
        new AxisChoice(domain, interval, start),
        quantity(source, hints),
        frame(facts, hints, layout.coordinates(), sample, doubts),
        doubts);
  }

  /** Most stacks mention velocity among their processing, so the values have to agree. */
  private static Quantity quantity(TraceSource source, TextHints hints) throws IOException {
    String name = FileNames.stem(source.file()).toUpperCase(Locale.ROOT);
    String word = "(?<![A-Z])(?:VEL|VINT|VRMS|V[PS](?![A-Z]))|MIGVEL";
    if (!hints.has(word) && !Pattern.compile(word).matcher(name).find()) {
      return Quantity.AMPLITUDE;
    }
    float[] typical = new AlignedTraces(source, 0, 0, source.sampleCount()).typicalValues();
    double[] values =
        IntStream.range(0, typical.length)
            .mapToDouble(i -> typical[i])
            .filter(value -> value != 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    if (values.length == 0) {
      return Quantity.AMPLITUDE;
    }
    double low = values[values.length / 50];
    double high = values[values.length - 1 - values.length / 50];
    if (low >= 0.05 && high <= 10 && hints.has("KM/S")) {
      return new Quantity("Velocity", "km/s");
    }
    if (low < 50 || high > 25_000) {
      return Quantity.AMPLITUDE;
    }
    boolean feet = hints.has("F(?:EE)?T/S") || (source.facts().feet() && !hints.has("\\bM/S"));
    return feet ? new Quantity("Velocity", "ft/s") : Quantity.VELOCITY;
  }

  private static SourceFrame frame(
      FileFacts facts,
      TextHints hints,
      @Nullable CoordinateBytes bytes,
      HeaderSample sample,
      List<Doubt> doubts) {
    LengthUnit vertical =
        facts.feet() || hints.has("DEPTH[ ,:(]+(?:IN )?(?:FEET|FT)\\b")
            ? LengthUnit.FOOT
            : LengthUnit.METRE;
    List<Point2> places = bytes == null ? List.of() : sample.places(bytes);
    List<Crs> named = hints.systems();
    List<Crs> projected = named.stream().filter(crs -> !crs.isGeographic()).toList();
    Optional<Crs> geographic = named.stream().filter(Crs::isGeographic).findFirst();
    if (bytes != null && bytes.unit() != CoordinateUnit.LENGTH) {
      return new SourceFrame(geographic.orElseGet(() -> Crs.ofEpsg(WGS_84)), null, vertical);
    }
    if (projected.isEmpty()) {
      if (geographic.isPresent() && places.stream().allMatch(CoordinateFinder::onGlobe)) {
        return new SourceFrame(geographic.get(), null, vertical);
      }
      if (hints.mentionsSystem()) {
        doubt(doubts, "The text header mentions a coordinate system that could not be identified.");
      }
      return new SourceFrame(null, facts.feet() ? LengthUnit.FOOT : null, vertical);
    }
    Crs crs = projected.get(0);
    if (projected.size() > 1) {
      doubt(
          doubts, "The text header names several coordinate systems; " + crs.name() + " is used.");
    }
    if (facts.feet() && crs.unit() == LengthUnit.METRE) {
      // Depths in feet with UTM metres are common, and a zone is under 1000 km wide.
      boolean metres =
          crs.definition().contains("+proj=utm") && places.stream().allMatch(at -> at.x() < 9e5);
      doubt(
          doubts,
          "The binary header says feet but "
              + crs.name()
              + " is in metres; the coordinates are read as "
              + (metres ? "metres." : "feet."));
      return new SourceFrame(crs, metres ? LengthUnit.METRE : LengthUnit.FOOT, vertical);
    }
    if (crs.unit() != LengthUnit.METRE && !facts.feet()) {
      doubt(
          doubts,
          crs.name()
              + " is in feet, which the binary header does not say; positions are read as feet and depths as "
              + vertical.symbol()
              + ".");
    }
    return new SourceFrame(crs, null, vertical);
  }

  private static void doubt(List<Doubt> doubts, String text) {
    doubts.add(new Doubt(Doubt.Topic.FRAME, text));
  }
}
