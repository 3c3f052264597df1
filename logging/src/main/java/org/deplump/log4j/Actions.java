package org.deplump.log4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.CompositeAction;
import org.apache.logging.log4j.core.appender.rolling.action.DeleteAction;
import org.apache.logging.log4j.core.appender.rolling.action.PosixViewAttributeAction;
import org.deplump.rolling.Host.Outcome;
import org.deplump.rolling.RolledLog;
import org.deplump.rolling.Shelf;

/** Runs the user's actions, which come later than with gzip and must take no more for that. */
final class Actions {
  private final List<Action> actions;
  private final boolean stopOnError;
  private volatile String activeName = "";

  /** Until then, gzip would have deleted nothing. */
  private volatile boolean hasRolled;

  Actions(List<Action> actions, boolean stopOnError, boolean scriptsEnabled) {
    this.actions =
        actions.stream()
            .map(action -> SparingDelete.wrap(action, scriptsEnabled, this::spares))
            .toList();
    this.stopOnError = stopOnError;
  }

  void setActive(String file, boolean rolls) {
    activeName = new File(file).getName();
    hasRolled = rolls;
  }

  /** With gzip, {@code Delete} meets an active file that is new and all but empty. */
  private boolean spares(Path file) {
    return Shelf.isWorkFile(file) || file.endsWith(activeName);
  }

  /** A script or an action of the user's own may upload each archive, before that is deleted. */
  boolean mayShip() {
    return !actions.stream()
        .allMatch(a -> SparingDelete.goesByConditions(a) || a instanceof PosixViewAttributeAction);
  }

  void run(Outcome outcome, boolean logsWait) throws IOException {
    if (outcome == Outcome.FAILED ? stopOnError : outcome == Outcome.WAITING && mayShip()) {
      return;
    }
    List<Action> due = new ArrayList<>(actions);
    due.removeIf(action -> SparingDelete.goesByConditions(action) && !hasRolled);
    due.removeIf(unwrapped -> unwrapped instanceof DeleteAction && (logsWait || !hasRolled));
    new CompositeAction(due, stopOnError).execute();
  }

  List<RolledLog> wouldDelete(List<RolledLog> logs, Function<RolledLog, Path> finalName)
      throws IOException {
    List<RolledLog> chosen = new ArrayList<>();
    for (Action action : actions) {
      if (hasRolled && !mayShip() && action instanceof SparingDelete delete) {
        chosen.addAll(delete.wouldTake(logs, finalName));
      }
    }
    return chosen;
  }
}
