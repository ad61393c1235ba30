package org.talik.app.diffractor;

import org.talik.app.form.Numbers;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.render.text.Figures;

/** Says in words how well a diffractor is placed. */
final class Verdict {
  private Verdict() {}

  static String of(Diffractor diffractor, WaveSpeeds given) {
    Location found = diffractor.location();
    int picks = diffractor.picks().size();
    if (found == null) {
      return picks == 0
          ? "No picks yet. Drag it in the scene, or click on its event."
          : Numbers.count(picks, "pick") + ", not yet solved.";
    }
    String fit =
        "%s on %s fit to %s ms%s."
            .formatted(
                Numbers.count(picks - found.rejected().size(), "pick"),
                Numbers.count(found.supportingGathers(), "gather"),
                Figures.fixed(1000 * found.rms(), 1),
                found.rejected().isEmpty() ? "" : "; " + found.rejected().size() + " set aside");
    if (found.ambiguous()) {
      return fit;
    }
    WaveSpeeds.Stratum rock = found.speeds().at(found.position().z());
    return fit
        + " It lies within "
        + reach(found)
        + " m of here (95 %)"
        + (found.speeds().equals(given)
            ? ", if the velocities are right."
            : ", with P "
                + Figures.fixed(rock.vp(), 0)
                + " and S "
                + Figures.fixed(rock.vs(), 0)
                + " m/s.");
  }

  /** The farthest that the 95 % region goes from the position, in metres. */
  static String reach(Location found) {
    double farthest =
        found.cloud().stream().mapToDouble(found.position()::distanceTo).max().orElse(0);
    double metres =
        found.ambiguous()
            ? farthest
            : Math.max(farthest, found.semiAxes().get(0).vector().getNorm());
    return Figures.fixed(metres, metres < 10 ? 1 : 0);
  }
}
