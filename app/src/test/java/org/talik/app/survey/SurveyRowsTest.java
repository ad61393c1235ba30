package org.talik.app.survey;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.talik.app.form.Form;
import org.talik.devices.instrument.Catalogue;
import org.talik.model.space.Point3;
import org.talik.model.survey.Survey;
import org.testfx.framework.junit5.ApplicationTest;

class SurveyRowsTest extends ApplicationTest {
  private Survey survey = SurveyKind.LINE.at(new Point3(0, 0, 0));

  private Form form() {
    SurveyFields fields = new SurveyFields(() -> survey, (label, changed) -> survey = changed);
    Form form = new Form();
    new LayoutRows(form, fields).add();
    new EquipmentRows(form, fields, Catalogue.standard()).add();
    new EarthRows(form, fields).add();
    fields.show();
    return form;
  }

  @Test
  void everyFieldShowsAFigureOnceAllPartsAreAdded() {
    interact(
        () -> {
          for (SurveyKind kind : SurveyKind.values()) {
            survey = kind.at(new Point3(0, 0, 0));
            for (Node node : form().getChildren()) {
              if ((node instanceof Button button && button.getText().startsWith("Add"))
                  || (node instanceof CheckBox box && !box.isSelected())) {
                Survey before = survey;
                ((ButtonBase) node).fire();
                assertNotEquals(before, survey, kind + " " + node);
              }
            }
            form()
                .lookupAll(".text-field")
                .forEach(
                    field ->
                        assertFalse(
                            ((TextField) field).getText().isEmpty(), kind + " " + field.getId()));
          }
        });
  }
}
