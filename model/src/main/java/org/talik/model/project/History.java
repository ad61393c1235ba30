package org.talik.model.project;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The undo and redo stacks of a project. Steps share their data, so they cost little. */
public final class History {
  private static final int DEPTH = 200;

  private record Step(String label, Project project) {}

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private Project current;

  public History(Project start) {
    current = start;
  }

  public Project current() {
    return current;
  }

  /** Records an edit; one that changes nothing leaves no step. */
  public void commit(String label, Project edited) {
    if (edited.equals(current)) {
      return;
    }
    done.push(new Step(label, current));
    if (done.size() > DEPTH) {
      done.removeLast();
    }
    undone.clear();
    current = edited;
  }

  /** Folds an edit into the last step if that has the same label, so that both undo together. */
  public void extend(String label, Project edited) {
    if (undone.isEmpty() && undoLabel().filter(label::equals).isPresent()) {
      current = edited;
    } else {
      commit(label, edited);
    }
  }

  public Optional<String> undoLabel() {
    return Optional.ofNullable(done.peek()).map(Step::label);
  }

  public Optional<String> redoLabel() {
    return Optional.ofNullable(undone.peek()).map(Step::label);
  }

  public void undo() {
    move(done, undone);
  }

  public void redo() {
    move(undone, done);
  }

  private void move(Deque<Step> from, Deque<Step> to) {
    Step step = from.poll();
    if (step != null) {
      to.push(new Step(step.label(), current));
      current = step.project();
    }
  }
}
