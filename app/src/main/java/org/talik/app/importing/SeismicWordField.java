package org.talik.app.importing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.talik.model.format.seismic.HeaderRange;
import org.talik.model.format.seismic.HeaderWord;
import org.talik.model.format.seismic.SeismicDraft;

/** A place in the trace header, typed as "189" or "225-226", beside the values found there. */
final class SeismicWordField extends HBox {
  private static final Pattern SPAN = Pattern.compile("(\\d{1,3})(?:\\s*[-–]\\s*(\\d{1,3}))?");

  private final String name;
  private final TextField bytes = new TextField();
  private final Label values = new Label();

  SeismicWordField(String name, @Nullable HeaderWord word, SeismicDraft draft, Runnable changed) {
    super(8);
    this.name = name;
    bytes.setId("seismic-" + name.toLowerCase(Locale.ROOT));
    bytes.setText(word == null ? "" : word.span());
    bytes.setPromptText("None");
    bytes.setMinWidth(80);
    bytes.setPrefWidth(80);
    values.getStyleClass().addAll("muted", "small");
    setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(bytes, values);
    bytes
        .textProperty()
        .addListener(
            (property, before, text) -> {
              showValues(draft);
              changed.run();
            });
    showValues(draft);
  }

  boolean blank() {
    return bytes.getText().isBlank();
  }

  HeaderWord word() {
    Matcher span = SPAN.matcher(bytes.getText().strip());
    if (!span.matches()) {
      throw new IllegalArgumentException(
          "Give the header bytes of " + name + ", such as 189 or 189-192.");
    }
    int first = Integer.parseInt(span.group(1));
    return span.group(2) == null
        ? HeaderWord.at(first)
        : new HeaderWord(first, Integer.parseInt(span.group(2)) - first + 1);
  }

  private void showValues(SeismicDraft draft) {
    try {
      values.setText(blank() ? "" : textOf(draft.range(word())));
    } catch (IllegalArgumentException halfTyped) {
      values.setText("not a 2- or 4-byte word");
    }
  }

  private static String textOf(HeaderRange range) {
    return range.min() == range.max()
        ? "always " + range.min()
        : range.min() + " to " + range.max();
  }
}
