package org.talik.model.catalogue;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.annotation.Annotations;
import org.talik.model.cdp.CdpStudy;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.data.Study;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.editing.TraceLimits;
import org.talik.model.ert.ErtJob;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.flow.SavedFlow;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.merge.MergePlan;
import org.talik.model.panel.LogPanel;
import org.talik.model.radar.CurveStudy;
import org.talik.model.section.Composite;
import org.talik.model.survey.Survey;
import org.talik.model.tie.Contact;
import org.talik.model.tie.OffsetModel;
import org.talik.model.tie.Registration;
import org.talik.model.tie.WellTie;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TravelTimes;
import org.talik.model.velocity.StackingVelocities;

/** Every kind of study that a project can hold. */
public final class Studies {
  private Studies() {}

  public static List<Class<? extends Study>> types() {
    List<Class<? extends Study>> types = new ArrayList<>();
    types.add(Composite.class);
    types.add(Annotations.class);
    types.add(DiffractorStudy.class);
    types.add(Survey.class);
    types.add(ErtReadings.class);
    types.add(ErtJob.class);
    types.add(ErtTrial.class);
    types.add(TravelTimes.class);
    types.add(Crossplot.class);
    types.add(LogPanel.class);
    types.add(WellTie.class);
    types.add(Contact.class);
    types.add(OffsetModel.class);
    types.add(Registration.class);
    types.add(SavedFlow.class);
    types.add(MergePlan.class);
    types.add(TomographyPlan.class);
    types.add(CdpStudy.class);
    types.add(StackingVelocities.class);
    types.add(TraceLimits.class);
    types.add(CurveStudy.class);
    types.add(HeadWaveStudy.class);
    return List.copyOf(types);
  }
}
