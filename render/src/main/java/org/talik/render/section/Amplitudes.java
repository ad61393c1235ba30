package org.talik.render.section;

import org.talik.model.data.Quantity;
import org.talik.model.project.SectionSettings;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ScaledStyle;

/**
 * How the settings turn a layer's values into colours and deflections. Gain and polarity change the
 * scale and never the values, so that the colour bar stays true.
 */
record Amplitudes(
    ColourScale scale,
    SectionSettings.Display display,
    boolean balanced,
    boolean reversed,
    double gain,
    double clip) {
  private static final double RMS_AT_FULL_COLOUR = 3;

  static Amplitudes of(Subject subject, SectionSettings settings) {
    ColourScale own = ((ScaledStyle) subject.layer().style()).scale();
    boolean waves = subject.signed();
    boolean balanced = waves && subject.upright() && settings.balanced();
    boolean reversed = waves && settings.reversedPolarity();
    double gain = subject.takesGain() ? settings.gain() : 1;
    ColourScale scale = balanced ? own.withRange(-RMS_AT_FULL_COLOUR, RMS_AT_FULL_COLOUR) : own;
    scale = scale.withRange(scale.min() / gain, scale.max() / gain);
    return new Amplitudes(
        reversed
            ? scale.withRange(-scale.max(), -scale.min()).withReversed(!scale.reversed())
            : scale,
        waves && subject.upright() ? settings.display() : SectionSettings.Display.VARIABLE_DENSITY,
        balanced,
        reversed,
        gain,
        settings.clip());
  }

  boolean coloured() {
    return display == SectionSettings.Display.VARIABLE_DENSITY
        || display == SectionSettings.Display.WIGGLE_ON_DENSITY;
  }

  boolean wiggled() {
    return display != SectionSettings.Display.VARIABLE_DENSITY;
  }

  WiggleRaster wiggles(boolean dark, double penWidth) {
    double full = Math.max(-scale.min(), scale.max());
    return new WiggleRaster(
        reversed ? -full : full,
        clip,
        display == SectionSettings.Display.VARIABLE_AREA,
        dark && !coloured() ? 0xffd9e1ea : 0xff11151a,
        penWidth);
  }

  Quantity quantity(Quantity own) {
    return balanced ? new Quantity(own.name(), "× trace RMS") : own;
  }
}
