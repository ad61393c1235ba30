package org.talik.model.format.well;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.space.LengthUnit;
import org.talik.model.well.Standing;

/** Finds a well's head among the many mnemonics that LAS headers give it by. */
final class LasHead {
  private static final Pattern IN_LOCATION =
      Pattern.compile(
          "(?i)\\b(?:X|E|easting)\\s*[=:]\\s*(-?\\d+(?:[.,]\\d+)?)\\D{1,12}?\\b(?:Y|N|northing)\\s*[=:]\\s*(-?\\d+(?:[.,]\\d+)?)");
  private static final String KELLY = "EKB|KB|KBE|KB_?ELEV|EKBR";
  private static final String FLOOR = "EDF|DF|DFE|ERT|RTE";
  private static final String GROUND = "EGL|GL|GLE|GL_?ELEV|ELEV";

  private LasHead() {}

  /** Places the well, and returns the frame of that position. */
  static SourceFrame place(LasFile file, WellBuilder well, Remarks remarks) {
    String system =
        Stream.of("GDAT", "DATUM|GEOD|HDAT", "CRS|EPSG|PROJ|COORD_?SYS", "HZCS")
                .map(file::text)
                .collect(Collectors.joining(" "))
            + file.item("EPSG").map(code -> " EPSG:" + code.value()).orElse("")
            + file.item("UTM", "ZONE|UTMZ(ONE)?").map(zone -> " UTM " + zone.value()).orElse("");
    Optional<LasItem> x = filled(file, "X|XCOORD|XWELL|XLOC|X_?UTM|UTM_?[XE]|EASTING");
    Optional<LasItem> y = filled(file, "Y|YCOORD|YWELL|YLOC|Y_?UTM|UTM_?[YN]|NORTHING");
    Matcher location = IN_LOCATION.matcher(file.text("LOC"));
    if (x.isPresent() && y.isPresent()) {
      well.placeAt(x.get().number(), y.get().number(), Standing.NOTED);
    } else if (location.find() && LasData.number(location.group(1)) != 0) {
      well.placeAt(
          LasData.number(location.group(1)), LasData.number(location.group(2)), Standing.NOTED);
    }
    if (well.position != Standing.UNKNOWN) {
      Crs crs = HeadFrames.namedIn(system).filter(named -> !named.isGeographic()).orElse(null);
      return new SourceFrame(crs, x.flatMap(LasItem::lengthUnit).orElse(null), null);
    }
    double latitude = HeadFrames.degrees(file.text("LATI?|LATITUDE|SLAT"));
    double longitude = HeadFrames.degrees(file.text("LONG?|LONGITUDE|SLON"));
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)
        || (latitude == 0 && longitude == 0)) {
      return SourceFrame.UNSTATED;
    }
    Crs degrees = HeadFrames.degreesIn(system, remarks);
    boolean american =
        system.matches("(?i).*NAD.*")
            || file.text("CTRY").matches("(?i)USA?|CA|CANADA|UNITED STATES.*");
    if (american && longitude > 50 && longitude < 170) {
      remarks.doubt(
          "The longitude has no sign, and is taken to be west as the well is in North America.");
      longitude = -longitude;
    }
    well.placeAt(longitude > 180 ? longitude - 360 : longitude, latitude, Standing.DERIVED);
    return SourceFrame.UNSTATED.withCrs(degrees);
  }

  /** Sets the elevation of depth zero, in the log's own unit. */
  static void raise(LasFile file, WellBuilder well, @Nullable LengthUnit unit, Remarks remarks) {
    String reference = file.text("DREF", "LMF", "DMF").toUpperCase(Locale.ROOT).replace(".", "");
    String named =
        reference.startsWith("G")
            ? GROUND
            : reference.matches("DF|RT|DRILL.*|ROT.*") ? FLOOR : KELLY;
    double elevation = length(file, unit, "EREF", named, "ELZ");
    if (Double.isNaN(elevation)) {
      boolean onGround = file.text("PDAT").matches("(?i)G.*");
      boolean atSea = file.text("PDAT").matches("(?i)MSL|.*SEA.*");
      elevation =
          (atSea ? 0 : length(file, unit, "EPD", onGround ? GROUND : "EPD"))
              + length(file, unit, "APD");
    }
    well.raiseTo(elevation, Standing.NOTED);
    double nearby = length(file, unit, KELLY, FLOOR, GROUND, "EPD");
    if (Double.isNaN(elevation) && !Double.isNaN(nearby)) {
      well.raiseTo(nearby, Standing.DERIVED);
      remarks.assume(
          "The elevation of the depth reference is not stated; that of the rig floor or the ground is used.");
    }
  }

  private static double length(LasFile file, @Nullable LengthUnit unit, String... mnemonics) {
    return filled(file, mnemonics)
        .map(
            item ->
                unit == null
                    ? item.number()
                    : item.number() * item.lengthUnit().orElse(unit).metres() / unit.metres())
        .orElse(Double.NaN);
  }

  /** Headers are padded with zeros where nothing is known. */
  private static Optional<LasItem> filled(LasFile file, String... mnemonics) {
    return Arrays.stream(mnemonics)
        .flatMap(mnemonic -> file.item(mnemonic).stream())
        .filter(item -> Math.abs(item.number()) > 0 && item.number() != -999.25)
        .findFirst();
  }
}
