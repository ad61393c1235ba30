package org.talik.model.survey;

import java.util.List;
import org.talik.model.ert.Quadrupole;
import org.talik.model.space.Point3;

/** One thing that a crew does. A survey is a list of these, all of one kind. */
public sealed interface SurveyStep {
  /** Seconds since the survey began. */
  double time();

  /**
   * A seismic record.
   *
   * @param record the field record number
   * @param point the shot point's number
   * @param source where the energy is released, which may be down a shot hole
   * @param azimuth the way a shear source pushes
   * @param charge kilograms of explosive; zero for the source's usual strength
   * @param move counts the positions of the spread or chain, from 0
   * @param voided true of a misfire, which gives no record
   */
  record Shot(
      double time,
      int record,
      int point,
      Point3 source,
      double azimuth,
      double charge,
      int move,
      List<Receiver> spread,
      boolean voided)
      implements SurveyStep {}

  /**
   * A resistivity reading. Electrodes count from 0, and a distant one is {@link #REMOTE}.
   *
   * @param level the array's spacing or separation factor, from 1
   * @param firstLive with {@code lastLive}, the electrodes then on the switch box
   */
  record Reading(double time, int a, int b, int m, int n, int level, int firstLive, int lastLive)
      implements SurveyStep {
    public static final int REMOTE = Quadrupole.REMOTE;
  }

  /** A radar trace, midway between the antennas. Lines and their traces count from 0. */
  record Sounding(double time, int line, int trace, Point3 position, double heading)
      implements SurveyStep {}

  /** A probe's stop on its way up a hole. */
  record Stop(double time, double measuredDepth, Point3 position) implements SurveyStep {}

  /** A stretch of flight, which starts at a position and lasts some seconds. */
  record Pass(double time, int line, Point3 position, double heading, double speed, double duration)
      implements SurveyStep {}
}
