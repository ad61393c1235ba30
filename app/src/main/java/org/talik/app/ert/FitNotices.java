package org.talik.app.ert;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.talik.app.form.Notice;
import org.talik.app.form.Numbers;
import org.talik.model.ert.ErtFit;
import org.talik.model.ert.UnusableRow;

/** Says how an inversion stands, loudly if it did not fit. */
final class FitNotices {
  private static final int MOST_LISTED = 12;

  private final Notice news = new Notice(Notice.Level.INFO, "");
  private final Notice warning = new Notice(Notice.Level.WARNING, "");
  private final Notice leftOut = new Notice(Notice.Level.WARNING, "");
  private final VBox root = new VBox(4, news, warning, leftOut);

  FitNotices() {

    root.setMinHeight(Region.USE_PREF_SIZE);
    root.setPadding(new Insets(2, 8, 6, 8));
    news.setId("inversion-news");
    warning.setId("inversion-warning");
  }

  Node node() {
    return root;
  }

  void clear() {
    List.of(news, warning, leftOut).forEach(notice -> notice.setText(""));
  }

  void show(ErtFit fit, boolean running) {
    clear();
    long used = Arrays.stream(fit.observed()).filter(Double::isFinite).count();
    (running || fit.fitted() ? news : warning)
        .setText(
            fit.message()
                + " RMS "
                + Numbers.format(fit.rmsPercent(), 2)
                + " % on "
                + used
                + " of "
                + fit.observed().length
                + " readings.");
    leftOut.setText(
        fit.leftOut().stream()
            .collect(
                Collectors.groupingBy(
                    UnusableRow::cause,
                    TreeMap::new,
                    Collectors.mapping(UnusableRow::place, Collectors.toList())))
            .entrySet()
            .stream()
            .map(
                group ->
                    Numbers.count(group.getValue().size(), "reading")
                        + " left out, for "
                        + group.getKey()
                        + " (A B M N): "
                        + group.getValue().stream()
                            .limit(MOST_LISTED)
                            .collect(Collectors.joining(", "))
                        + (group.getValue().size() > MOST_LISTED ? " and more." : "."))
            .collect(Collectors.joining("\n")));
  }
}
