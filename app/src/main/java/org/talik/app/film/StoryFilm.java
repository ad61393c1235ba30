package org.talik.app.film;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import org.talik.app.figure.FigureFile;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.Stages;
import org.talik.app.figure.Subject;
import org.talik.app.picture.FxToolkit;
import org.talik.app.picture.PictureSize;
import org.talik.app.story.Theatre;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.story.Flight;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import org.talik.render.colour.Argb;
import org.talik.render.export.figure.Recorder;
import org.talik.render.overlay.SceneTheme;

/**
 * A project's story as an MP4: a title card, then each view with its caption, and flights between.
 */
public final class StoryFilm {
  public static final PictureSize DEFAULT_SIZE = new PictureSize(1280, 720);
  private static final int CARD_SECONDS = 2;
  private static final int LEAST_SECONDS = 4;
  private static final double LETTERS_A_SECOND = 16;

  /** One picture of the views with the words under it, shown for some ticks. */
  private record Shot(Flight.Moment moment, String title, String words, int ticks) {}

  private final PictureSize size;
  private final boolean dark;
  private final Titles titles;
  private final int viewHeight;

  private StoryFilm(Project project, PictureSize size, boolean dark) {
    this.size = size;
    this.dark = dark;
    titles = new Titles(project, size, dark);
    viewHeight = size.height() - titles.bandHeight();
  }

  /** Refuses a size that H.264 cannot hold, or in which nothing could be read. */
  public static PictureSize checked(PictureSize size) {
    if (size.width() % 2 + size.height() % 2 != 0
        || size.width() < 320
        || size.height() < 180
        || size.width() * size.height() > 1920 * 1088) {
      throw new IllegalArgumentException(
          "A film's sides must be even numbers, from 320x180 to 1920x1080");
    }
    return size;
  }

  /** Draws and writes, all or nothing. JavaFX must be running, and this must not be its thread. */
  public static void write(
      Project project, PictureSize size, boolean dark, Stages stages, Path file, Progress progress)
      throws IOException {
    StoryFilm film = new StoryFilm(project, checked(size), dark);
    List<Shot> shots = film.shots(project);
    // Views are laid out as on a screen, however large or small the film is.
    double zoom = Math.min(size.width() / 1280.0, size.height() / 720.0);
    Theatre room =
        FxToolkit.call(() -> stages.open(size.width() / zoom, film.viewHeight / zoom, dark));
    try {
      FigureFile.save(
          file,
          temporary -> {
            try (FileChannel channel =
                FileChannel.open(
                    temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
              film.record(
                  shots, room, new Mp4Writer(channel, size.width(), size.height()), progress);
            }
          });
    } finally {
      Platform.runLater(room::dispose);
    }
  }

  private List<Shot> shots(Project project) throws IOException {
    List<SavedView> views =
        project.views().isEmpty()
            ? List.of(Story.capture(project, project.name(), ""))
            : project.views();
    List<Shot> shots = new ArrayList<>();
    for (int k = 0; k < views.size(); k++) {
      SavedView view = views.get(k);
      Project shown = Story.show(project, view);
      Subject.checkReadable(shown);
      if (k > 0) {
        Flight flight = Flight.between(project, views.get(k - 1), view);
        int frames = (int) Math.round(flight.seconds() * Mp4Writer.RATE);
        for (int frame = 1; frame < frames; frame++) {
          shots.add(
              new Shot(
                  flight.at((double) frame / frames),
                  2 * frame < frames ? views.get(k - 1).name() : view.name(),
                  "",
                  1));
        }
      }
      for (String part : titles.parts(FigurePage.captionOf(project, view))) {
        // A frame a second lets any player seek, and costs little.
        int seconds =
            Math.max(LEAST_SECONDS, (int) Math.ceil(1 + part.length() / LETTERS_A_SECOND));
        shots.addAll(
            Collections.nCopies(
                seconds, new Shot(new Flight.Moment(shown, 0), view.name(), part, Mp4Writer.RATE)));
      }
    }
    // Some players show the last frame for no time at all.
    Shot last = shots.get(shots.size() - 1);
    shots.add(new Shot(last.moment(), last.title(), last.words(), 1));
    return shots;
  }

  private void record(List<Shot> shots, Theatre room, Mp4Writer out, Progress progress)
      throws IOException {
    CompletableFuture<int[]> next = picture(room, shots.get(0));
    for (int second = 0; second < CARD_SECONDS; second++) {
      out.add(titles.card(), Mp4Writer.RATE);
    }
    for (int k = 0; k < shots.size(); k++) {
      Shot shot = shots.get(k);
      double done = (double) k / shots.size();
      int[] view = FxToolkit.await(next, () -> progress.report(done));
      // The next picture is drawn while this one is encoded.
      if (k + 1 < shots.size()
          && !shots.get(k + 1).moment().project().equals(shot.moment().project())) {
        next = picture(room, shots.get(k + 1));
      }
      out.add(frame(view, shot), shot.ticks());
    }
    out.finish();
    progress.report(1);
  }

  private CompletableFuture<int[]> picture(Theatre room, Shot shot) throws IOException {
    return FxToolkit.call(
        () ->
            room.settled(shot.moment().project())
                .thenApply(ready -> ready.pixels(size.width(), viewHeight)));
  }

  private int[] frame(int[] view, Shot shot) {
    int[] frame = Arrays.copyOf(view, size.width() * size.height());
    double veil = shot.moment().veil();
    int background = Recorder.argb(SceneTheme.of(dark).skyBottom());
    for (int at = 0; veil > 0 && at < view.length; at++) {
      frame[at] = Argb.mix(view[at], background, veil);
    }
    int[] band = titles.band(shot.title(), shot.words());
    System.arraycopy(band, 0, frame, view.length, band.length);
    return frame;
  }
}
