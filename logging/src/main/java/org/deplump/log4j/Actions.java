package org.deplump.log4j;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.CompositeAction;
import org.apache.logging.log4j.core.appender.rolling.action.DeleteAction;
import org.apache.logging.log4j.core.appender.rolling.action.DeletingVisitor;
import org.deplump.rolling.Host.Outcome;
import org.deplump.rolling.RolledLog;
import org.deplump.rolling.Shelf;

/** Runs the user's actions so that {@code Delete} neither takes nor counts a log that waits. */
record Actions(List<Action> actions, boolean stopOnError) {
  void run(Outcome outcome, boolean logsWait) throws IOException {
    if (outcome == Outcome.FAILED ? stopOnError : outcome == Outcome.WAITING && !onlyDeletes()) {
      return;
    }
    List<Action> due = new ArrayList<>();
    for (Action action : actions) {
      if (goesByConditions(action)) {
        due.add(new SparingDelete((DeleteAction) action));
      } else if (!(action instanceof DeleteAction && logsWait)) { // A script sees every file.
        due.add(action);
      }
    }
    new CompositeAction(due, stopOnError).execute();
  }

  /** Shows each {@code Delete} the logs alone, as if they were the archives that they will be. */
  List<RolledLog> wouldDelete(List<RolledLog> logs, Function<RolledLog, Path> finalName)
      throws IOException {
    List<RolledLog> chosen = new ArrayList<>();
    if (!onlyDeletes()) {
      return chosen;
    }
    for (Action action : actions) {
      DeleteAction delete = (DeleteAction) action;
      Path base = delete.getBasePath().toAbsolutePath().normalize();
      delete.getPathConditions().forEach(condition -> condition.beforeFileTreeWalk());
      for (RolledLog log : logs) {
        Path archive = finalName.apply(log).normalize();
        if (!delete.isTestMode() && archive.startsWith(base) && takes(delete, base, archive, log)) {
          chosen.add(log);
        }
      }
    }
    return chosen;
  }

  private static boolean takes(DeleteAction delete, Path base, Path archive, RolledLog log)
      throws IOException {
    Path relative = base.relativize(archive);
    Files.setLastModifiedTime(log.plain(), FileTime.from(log.rolled()));
    BasicFileAttributes attributes = Files.readAttributes(log.plain(), BasicFileAttributes.class);
    return relative.getNameCount() <= delete.getMaxDepth()
        && delete.getPathConditions().stream().allMatch(c -> c.accept(base, relative, attributes));
  }

  /** Any other action, such as an upload, may have to see an archive before that is deleted. */
  private boolean onlyDeletes() {
    return actions.stream().allMatch(Actions::goesByConditions);
  }

  /** Log4j ignores the conditions if there is also a script, and has no getter for that. */
  private static boolean goesByConditions(Action action) {
    try {
      Field script = DeleteAction.class.getDeclaredField("scriptCondition");
      return action instanceof DeleteAction
          && script.trySetAccessible()
          && script.get(action) == null;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static final class SparingDelete extends AbstractAction {
    private final DeleteAction delete;

    SparingDelete(DeleteAction delete) {
      this.delete = delete;
    }

    @Override
    public boolean execute() throws IOException {
      return delete.execute(
          new DeletingVisitor(
              delete.getBasePath(), delete.getPathConditions(), delete.isTestMode()) {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              return Shelf.isWorkFile(file)
                  ? FileVisitResult.CONTINUE
                  : super.visitFile(file, attributes);
            }
          });
    }
  }
}
