package org.talik.app.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.talik.app.form.Form;
import org.talik.app.inspector.Controls;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.Material;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;

/** The layers, planes, scatterers and noise of a survey's earth model. */
final class EarthRows {
  private static final Material BODY = new Material(4500, 2600, 2.9, 0, 5, 25);
  private final Form form;
  private final SurveyFields fields;

  EarthRows(Form form, SurveyFields fields) {
    this.form = form;
    this.fields = fields;
  }

  void add() {
    form.wide(
        fields.optional(
            "Synthetic records over an earth model", "earth", () -> SurveyKind.usualEarth(10)));
    EarthModel earth = fields.survey().earth();
    if (earth == null) {
      return;
    }
    form.section("Layers");
    for (int i = 0; i < earth.layers().size(); i++) {
      layer(i, i == earth.layers().size() - 1);
    }
    form.wide(
        Controls.button(
            "Add a layer",
            () -> {
              List<EarthModel.Bed> beds =
                  new ArrayList<>(Objects.requireNonNull(fields.survey().earth()).layers());
              beds.add(
                  beds.size() - 1,
                  EarthModel.Bed.of(
                      "Layer " + beds.size(),
                      beds.get(Math.max(0, beds.size() - 2)).material(),
                      10));
              fields.replace("Add a layer", "earth.layers", beds);
            }));
    if (fields.survey().layout() instanceof SeismicLayout
        || fields.survey().layout() instanceof RadarLayout) {
      planes(earth.planes().size());
    }
    form.section("Scatterers");
    for (int i = 0; i < earth.scatterers().size(); i++) {
      body("scatterers", i);
    }
    form.wide(
        fields.adder(
            "Add a scatterer",
            "earth.scatterers",
            number ->
                new EarthModel.Scatterer(
                    "Body " + number,
                    below(),
                    fields.survey().layout() instanceof RadarLayout ? 0.1 : 2,
                    BODY,
                    null)));
    form.section("Noise");
    if (fields.survey().layout() instanceof SeismicLayout) {
      form.wide(
          fields.optional(
              "Ambient noise",
              "earth.noise",
              () -> new EarthModel.Ambience(1e-7, 5, 200, 0, 50, 0)));
      if (earth.noise() != null) {
        form.row(
            "Rms, hum (µm/s)",
            fields.number("earth.noise.rms", 1e6),
            fields.number("earth.noise.hum", 1e6));
        form.row("Band (Hz)", fields.numbers("earth.noise", "lowHz", "highHz"));
        form.row("Mains (Hz)", fields.number("earth.noise.mainsHz"));
      }
    }
    form.row("Seed", fields.number("seed"));
  }

  private void planes(int count) {
    form.section("Planes");
    for (int i = 0; i < count; i++) {
      String path = body("planes", i);
      form.row("Strike, dip (°)", fields.numbers(path, "strike", "dip"));
    }
    form.wide(
        fields.adder(
            "Add a plane",
            "earth.planes",
            number -> new EarthModel.Mirror("Plane " + number, below(), 0, 20, BODY, 0)));
  }

  private void layer(int index, boolean last) {
    String path = "earth.layers." + index;
    if (last) {
      form.row("Half-space", fields.text(path + ".name"));
    } else {
      form.row(
          "Layer " + (index + 1),
          fields.text(path + ".name"),
          fields.remover("Remove the layer", "earth.layers", index));
      boolean thick = fields.has(path + ".thickness");
      String relief = path + (thick ? ".thickness" : ".base");
      form.row(
          !fields.list(relief + ".rows").isEmpty()
              ? "Added to its grid (m)"
              : thick ? "Thickness (m)" : "Base elevation (m)",
          fields.number(relief + ".level"));
      if (fields.has(relief + ".frame") && fields.list(relief + ".rows").isEmpty()) {
        form.row(
            thick ? "Thins by, towards (°)" : "Dip, towards (°)",
            fields.numbers(relief, "dip", "frame.azimuth"));
      }
    }
    material(path);
  }

  private String body(String list, int index) {
    String path = "earth." + list + "." + index;
    form.row(
        "Name", fields.text(path + ".name"), fields.remover("Remove it", "earth." + list, index));
    form.row("x, y (m)", fields.numbers(path + ".point", "x", "y"));
    form.row("z, radius (m)", fields.numbers(path, "point.z", "radius"));
    material(path);
    return path;
  }

  private void material(String owner) {
    String path = owner + ".material";
    Layout layout = fields.survey().layout();
    if (layout instanceof ErtLayout || layout instanceof RadarLayout) {
      form.row("Resistivity (Ωm)", fields.number(path + ".resistivity"));
      if (layout instanceof RadarLayout) {
        form.row("Permittivity", fields.number(path + ".permittivity"));
      }
    } else {
      form.row("Vp, Vs (m/s)", fields.numbers(path, "vp", "vs"));
      form.row("Density (g/cm³), Q", fields.numbers(path, "density", "q"));
    }
  }

  /** Under the middle of the survey, at a depth that it can see. */
  private Point3 below() {
    Survey survey = fields.survey();
    Extent box = survey.extent(Hanging.DEFAULT);
    Point2 middle = new Point2(Math.rint(box.centre().x()), Math.rint(box.centre().y()));
    return middle.at(
        Math.rint(
            survey.ground().on(middle).z()
                - Math.max(1, Math.max(box.mapDiagonal() / 8, (box.maxZ() - box.minZ()) / 2))));
  }
}
