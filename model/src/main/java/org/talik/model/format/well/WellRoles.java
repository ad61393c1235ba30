package org.talik.model.format.well;

import static org.talik.model.table.ColumnRole.optional;
import static org.talik.model.table.ColumnRole.required;

import org.talik.model.table.ColumnRole;
import org.talik.model.table.Measure;

/** The column roles that several kinds of well table share. */
final class WellRoles {
  static final ColumnRole WELL =
      optional(
          "well",
          "Well or hole",
          Measure.TEXT,
          "wellbore",
          "wellbore name",
          "wlbName",
          "bhid",
          "hole id",
          "dhid",
          "hole",
          "hole name",
          "hole no",
          "hole number",
          "drillhole",
          "drillhole id",
          "borehole",
          "borehole id",
          "borehole name",
          "bore",
          "bore id",
          "boring",
          "boring id",
          "bh",
          "well",
          "well name",
          "well id",
          "well identifier",
          "uwi",
          "loca id",
          "location id",
          "collar id");
  static final ColumnRole MEASURED_DEPTH =
      required(
          "md",
          "Measured depth",
          Measure.LENGTH,
          "md",
          "measured depth",
          "meas depth",
          "mdepth",
          "depth md",
          "md rkb",
          "mdkb",
          "mdrt",
          "ahd",
          "at",
          "depth",
          "dept",
          "survey depth",
          "downhole depth");
  static final ColumnRole VERTICAL_DEPTH =
      optional(
          "tvd",
          "Vertical depth",
          Measure.LENGTH,
          "tvd",
          "true vertical depth",
          "tvd rkb",
          "tvdkb",
          "tvdrt");
  static final ColumnRole INCLINATION =
      optional(
          "inclination",
          "Inclination from vertical",
          Measure.ANGLE,
          "inclination",
          "incl",
          "inc",
          "deviation",
          "devi",
          "dev",
          "drift",
          "hole angle",
          "zenith");
  static final ColumnRole DIP =
      optional("dip", "Dip from horizontal", Measure.ANGLE, "dip", "plunge", "collar dip");
  static final ColumnRole AZIMUTH =
      required(
          "azimuth",
          "Azimuth",
          Measure.ANGLE,
          "azim gn",
          "azimuth grid",
          "grid azimuth",
          "azim grid",
          "azi grid",
          "azimuth",
          "azim",
          "azi",
          "azm",
          "az",
          "bearing",
          "brg",
          "hazi",
          "direction",
          "trend");
  static final ColumnRole X =
      required(
          "x",
          "Easting or longitude",
          Measure.POSITION,
          "xcollar",
          "collar x",
          "x",
          "easting",
          "east",
          "x coord",
          "x coordinate",
          "utm x",
          "x utm",
          "utm e",
          "utm east",
          "utm easting",
          "surface x",
          "map x",
          "loca nate",
          "e",
          "longitude",
          "long",
          "lon");
  static final ColumnRole Y =
      required(
          "y",
          "Northing or latitude",
          Measure.POSITION,
          "ycollar",
          "collar y",
          "y",
          "northing",
          "north",
          "y coord",
          "y coordinate",
          "utm y",
          "y utm",
          "utm n",
          "utm north",
          "utm northing",
          "surface y",
          "map y",
          "loca natn",
          "n",
          "latitude",
          "lat");
  static final ColumnRole ELEVATION =
      optional(
          "z",
          "Elevation",
          Measure.LENGTH,
          "zcollar",
          "collar z",
          "kb",
          "rkb",
          "kb elevation",
          "kelly bushing",
          "well datum value",
          "z",
          "elevation",
          "elev",
          "rl",
          "collar rl",
          "collar elevation",
          "height",
          "altitude",
          "ground level",
          "ground elevation",
          "gl",
          "loca gl");

  private WellRoles() {}
}
