package org.deplump.log4j;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.DeleteAction;
import org.apache.logging.log4j.core.appender.rolling.action.DeletingVisitor;
import org.apache.logging.log4j.core.appender.rolling.action.PathWithAttributes;
import org.apache.logging.log4j.core.appender.rolling.action.ScriptCondition;
import org.deplump.rolling.RolledLog;
import org.jspecify.annotations.Nullable;

/** A user's {@code Delete} that neither takes nor counts some files. */
final class SparingDelete extends AbstractAction {
  private final DeleteAction delete;
  private final @Nullable ScriptCondition script;
  private final Predicate<Path> spared;

  private SparingDelete(
      DeleteAction delete, @Nullable ScriptCondition script, Predicate<Path> spared) {
    this.delete = delete;
    this.script = script;
    this.spared = spared;
  }

  /** A script overrides the conditions and has no getter. If one may be hidden, we cannot wrap. */
  static Action wrap(Action action, boolean scriptsEnabled, Predicate<Path> spared) {
    if (!(action instanceof DeleteAction delete)) {
      return action;
    }
    try {
      Field script = DeleteAction.class.getDeclaredField("scriptCondition");
      script.setAccessible(true);
      return new SparingDelete(delete, (ScriptCondition) script.get(delete), spared);
    } catch (ReflectiveOperationException | RuntimeException hidden) {
      boolean mayHaveScript = scriptsEnabled || delete.getPathConditions().isEmpty();
      return mayHaveScript ? action : new SparingDelete(delete, null, spared);
    }
  }

  static boolean goesByConditions(Action action) {
    return action instanceof SparingDelete sparing && sparing.script == null;
  }

  @Override
  public boolean execute() throws IOException {
    List<PathWithAttributes> files = new ArrayList<>();
    delete.execute(
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!spared.test(file)) {
              files.add(new PathWithAttributes(file, attributes));
            }
            return FileVisitResult.CONTINUE;
          }
        });
    Path base = delete.getBasePath();
    DeletingVisitor judge =
        new DeletingVisitor(
            base, script == null ? delete.getPathConditions() : List.of(), delete.isTestMode());
    List<PathWithAttributes> due = script == null ? files : script.selectFilesToDelete(base, files);
    for (PathWithAttributes file : Objects.requireNonNullElse(due, List.<PathWithAttributes>of())) {
      judge.visitFile(file.getPath(), file.getAttributes());
    }
    return true;
  }

  /** Shows the conditions the logs alone, as if they were the archives that they will be. */
  List<RolledLog> wouldTake(List<RolledLog> logs, Function<RolledLog, Path> finalName)
      throws IOException {
    List<RolledLog> chosen = new ArrayList<>();
    Path base = delete.getBasePath().toAbsolutePath().normalize();
    delete.getPathConditions().forEach(condition -> condition.beforeFileTreeWalk());
    for (RolledLog log : logs) {
      Path archive = finalName.apply(log).normalize();
      if (!delete.isTestMode() && archive.startsWith(base) && takes(base, archive, log)) {
        chosen.add(log);
      }
    }
    return chosen;
  }

  private boolean takes(Path base, Path archive, RolledLog log) throws IOException {
    Path relative = base.relativize(archive);
    Files.setLastModifiedTime(log.plain(), FileTime.from(log.rolled()));
    BasicFileAttributes attributes = Files.readAttributes(log.plain(), BasicFileAttributes.class);
    return relative.getNameCount() <= delete.getMaxDepth()
        && delete.getPathConditions().stream().allMatch(c -> c.accept(base, relative, attributes));
  }
}
