package org.talik.model.tie;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Locale;
import org.talik.model.data.Study;

/** Two media in contact, whose reflection coefficients are plotted against angle. */
@JsonTypeName("contact")
public record Contact(Rock upper, Rock lower) implements Study {
  /** Velocities in m/s and density in kg/m3. */
  public record Rock(double vp, double vs, double density) {
    public Rock {
      Limits.require("Vp", vp, 10, 20_000, "m/s");
      Limits.require("Vs", vs, 0, 20_000, "m/s");
      Limits.require("Density", density / 1000, 0.001, 25, "g/cm³");
    }
  }

  @Override
  public String kind() {
    return "contact";
  }

  @Override
  public Shelf shelf() {
    return Shelf.CORRELATION;
  }

  @Override
  public String summary() {
    return String.format(Locale.ROOT, "%.0f over %.0f m/s", upper.vp(), lower.vp());
  }

  public Contact withUpper(Rock changed) {
    return new Contact(changed, lower);
  }

  public Contact withLower(Rock changed) {
    return new Contact(upper, changed);
  }
}
