package org.talik.app.horizon;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.talik.app.form.Numbers;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.style.CellStyle;
import org.talik.processing.horizon.ValueContour;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/**
 * Picks a horizon along one value of the property that a cell section shows.
 *
 * @param chosen empty to follow the value under the mouse
 */
record ValueTool(Picking picking, PickJobs jobs, Supplier<OptionalDouble> chosen)
    implements PickingTool {
  @Override
  public String hint() {
    return "Click on a resistivity or velocity section to follow the value there, or the one given";
  }

  @Override
  public void click(Optional<Spot> spot) {
    Place.clicked(picking, spot, "The point").ifPresent(this::follow);
  }

  private void follow(Place place) {
    Layer carrier = place.carrier();
    if (!(carrier.data() instanceof CellSection section
        && carrier.style() instanceof CellStyle style)) {
      picking.warn(
          "Values are followed on resistivity and velocity sections. On traces, put a seed.");
      return;
    }
    OptionalDouble given = chosen.get();
    CellProperty property = section.property(style.property());
    jobs.submit(
        "Follow a value",
        carrier,
        (picks, tracker, progress) -> {
          ValueContour contour = new ValueContour(section, property, style.scale().logarithmic());
          double value = given.orElseGet(() -> contour.valueAt(place.station(), place.level()));
          PickSet followed = contour.follow(picks, place.station(), place.level(), value);
          String news = "Followed " + Numbers.format(value, 4) + " " + property.quantity().unit();
          Platform.runLater(() -> picking.inform(news.strip() + "."));
          return followed;
        });
  }
}
