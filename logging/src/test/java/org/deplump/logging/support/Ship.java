package org.deplump.logging.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.core.Core;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.PathWithAttributes;
import org.apache.logging.log4j.core.appender.rolling.action.ScriptCondition;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.config.plugins.PluginAttribute;
import org.apache.logging.log4j.core.config.plugins.PluginConfiguration;
import org.apache.logging.log4j.core.config.plugins.PluginFactory;
import org.apache.logging.log4j.core.script.Script;

/** A Log4j action of a user's, which moves archives to the folder {@code shipped}. */
@Plugin(name = "Ship", category = Core.CATEGORY_NAME)
public final class Ship extends AbstractAction {
  private final Logs logs;

  private Ship(Logs logs) {
    this.logs = logs;
  }

  @PluginFactory
  public static Ship from(@PluginAttribute("from") String from) {
    return new Ship(new Logs(Path.of(from), false));
  }

  @Override
  public boolean execute() throws IOException {
    for (String name : logs.names()) {
      if (isArchive(name)) {
        Files.move(logs.resolve(name), destination(logs.resolve(name)));
      }
    }
    return true;
  }

  private static boolean isArchive(Object name) {
    return name.toString().matches(".*\\.(dpl|gz)");
  }

  private static Path destination(Path file) throws IOException {
    Path shipped = Files.createDirectories(file.getParent().resolveSibling("shipped"));
    return shipped.resolve(shipped.toFile().list().length + "-" + file.getFileName());
  }

  /** Stands in for a script that ships all that it is shown, and has the archives deleted. */
  @Plugin(name = "ShipByScript", category = Core.CATEGORY_NAME)
  public static final class ByScript extends ScriptCondition {
    private ByScript(Configuration configuration) {
      super(new Script("ship", "none", ""), configuration);
    }

    @PluginFactory
    public static ByScript in(@PluginConfiguration Configuration configuration) {
      return new ByScript(configuration);
    }

    @Override
    public List<PathWithAttributes> selectFilesToDelete(Path base, List<PathWithAttributes> files) {
      try {
        for (PathWithAttributes file : files) {
          Files.copy(file.getPath(), destination(file.getPath()));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return files.stream().filter(file -> isArchive(file.getPath())).toList();
    }
  }
}
