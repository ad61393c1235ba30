package org.talik.app.converted;

import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.tie.Rows;
import org.talik.app.tie.WellPrompt;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.tie.Contact;
import org.talik.processing.elastic.Medium;
import org.talik.processing.elastic.WellContact;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;

/** Plots the coefficients of a contact that is typed in or taken from a well. */
final class ContactView implements ToolView {
  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<Contact> contact;
  private final Chart amplitudes;
  private final Chart phases;
  private final VBox content;
  private final Form form = new Form();
  private final Label facts = Form.wrapped("");
  private final CheckBox magnitudes = new CheckBox("Show magnitudes");
  private @Nullable ContactPlots plots;

  ContactView(Services services, String layerId) {
    this.services = services;
    contact = Bound.study(services, refresher, layerId, Contact.class);
    amplitudes = new Chart(services.workspace().darkProperty());
    phases = new Chart(services.workspace().darkProperty());
    phases.setPrefHeight(220);
    phases.zoomXProperty().bindBidirectional(amplitudes.zoomXProperty());
    VBox.setVgrow(amplitudes, Priority.ALWAYS);
    content = new VBox(amplitudes, phases);
    amplitudes.setTool(
        new ChartTool() {
          @Override
          public void hover(Pointer pointer) {
            if (plots != null && pointer.x() >= 0 && pointer.x() <= 90) {
              services.workspace().hintProperty().set(plots.reading(pointer.x()));
            }
          }
        });
    rock("Upper", contact.part(Contact::upper, Contact::withUpper));
    rock("Lower", contact.part(Contact::lower, Contact::withLower));
    form.section("Result");
    facts.setId("contact-facts");
    form.wide(facts);
    magnitudes.setOnAction(event -> draw());
    form.wide(magnitudes);
    fromWell();
  }

  private void rock(String side, Bound<Contact.Rock> rock) {
    form.section(side + " medium");
    form.row(
        "Vp (m/s)",
        Controls.number(
            side + " Vp",
            5,
            rock.part(
                Contact.Rock::vp, (now, vp) -> new Contact.Rock(vp, now.vs(), now.density()))));
    form.row(
        "Vs (m/s)",
        Controls.number(
            side + " Vs",
            5,
            rock.part(
                Contact.Rock::vs, (now, vs) -> new Contact.Rock(now.vp(), vs, now.density()))));
    form.row(
        "Density (g/cm³)",
        Controls.number(
            side + " density",
            4,
            Rows.scaled(
                rock.part(
                    Contact.Rock::density,
                    (now, density) -> new Contact.Rock(now.vp(), now.vs(), density)),
                1e-3)));
  }

  private void fromWell() {
    form.section("From a well");
    NumberField depth = new NumberField(Double.NaN);
    NumberField thickness = new NumberField(10);
    NumberField ratio = new NumberField(2);
    depth.setId("contact-depth");
    Notice outcome = new Notice(Notice.Level.WARNING, "");
    form.row("Depth (m MD)", depth);
    form.row("Average over (m)", thickness);
    form.row("Vp/Vs if no shear", ratio);
    form.wide(
        Controls.button(
            "Take from the logs",
            () ->
                WellPrompt.withWell(
                    services,
                    "Take a contact from a well",
                    (ref, well) -> {
                      try {
                        WellContact found =
                            WellContact.at(
                                well,
                                depth.required("the depth"),
                                thickness.required("the thickness"),
                                ratio.required("Vp/Vs"));
                        contact.set(
                            "Contact from " + well.name(),
                            new Contact(rockOf(found.upper()), rockOf(found.lower())));
                        outcome.setText(String.join(" ", found.notes()));
                      } catch (IllegalArgumentException refused) {
                        outcome.setText(String.valueOf(refused.getMessage()));
                      }
                    })));
    form.wide(outcome);
  }

  private static Contact.Rock rockOf(Medium medium) {
    return new Contact.Rock(
        Math.rint(medium.vp()), Math.rint(medium.vs()), Math.rint(medium.density()));
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form;
  }

  @Override
  public void show(Project project, Layer layer) {
    refresher.refresh();
    services
        .workspace()
        .hintProperty()
        .set("Point at the plot to read the coefficients. " + Chart.HINT);
    draw();
  }

  private void draw() {
    try {
      ContactPlots fresh = new ContactPlots(contact.get());
      plots = fresh;
      amplitudes.show(fresh.amplitudes(magnitudes.isSelected()));
      phases.show(fresh.phases());
      facts.setText(fresh.facts());
    } catch (IllegalArgumentException refused) {
      plots = null;
      amplitudes.showMessage(String.valueOf(refused.getMessage()));
      phases.showMessage("");
      facts.setText("");
    }
  }
}
