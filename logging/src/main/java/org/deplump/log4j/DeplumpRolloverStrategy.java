package org.deplump.log4j;

import java.util.Map;
import org.apache.logging.log4j.core.Core;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescription;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.Node;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.config.plugins.PluginBuilderAttribute;
import org.apache.logging.log4j.core.config.plugins.PluginBuilderFactory;
import org.apache.logging.log4j.core.config.plugins.PluginNode;
import org.apache.logging.log4j.core.util.Booleans;
import org.deplump.DeplumpOptions;
import org.deplump.rolling.ModelSetting;
import org.deplump.rolling.Names;
import org.jspecify.annotations.Nullable;

/**
 * Log4j's default strategy, which compresses in the background if the file pattern ends in {@code
 * .dpl}. It takes the same attributes and actions, and {@code model}.
 */
@Plugin(name = "DeplumpRolloverStrategy", category = Core.CATEGORY_NAME, printObject = true)
public final class DeplumpRolloverStrategy extends DefaultRolloverStrategy {
  private final StrategyHost host;

  private DeplumpRolloverStrategy(
      DefaultRolloverStrategy settings, Builder builder, DeplumpOptions options) {
    super(
        settings.getMinIndex(),
        settings.getMaxIndex(),
        settings.isUseMax(),
        settings.getCompressionLevel(),
        settings.getStrSubstitutor(),
        builder.getCustomActions(),
        settings.isStopCustomActionsOnError(),
        builder.getTempCompressedFilePattern());
    host = new StrategyHost(settings, builder.getConfig(), options);
  }

  /** {@return a builder with Log4j's defaults} */
  @PluginBuilderFactory
  public static Builder newBuilder() {
    return new Builder();
  }

  @Override
  public @Nullable RolloverDescription rollover(RollingFileManager manager) {
    return Names.isArchive(manager.getPatternProcessor().getPattern())
        ? host.rollover(manager)
        : super.rollover(manager);
  }

  @Override
  public String toString() {
    return "DeplumpRolloverStrategy(min=" + getMinIndex() + ", max=" + getMaxIndex() + ")";
  }

  /** The default strategy's builder, with a model. */
  public static final class Builder extends DefaultRolloverStrategy.Builder {
    @PluginBuilderAttribute private @Nullable String model;
    @PluginNode private @Nullable Node node;

    private Builder() {}

    /**
     * Chooses the model. A bad spec gets an error in the status log, and the default model.
     *
     * @param model a spec, as {@link org.deplump.model.ModelSpec#parse} reads it
     * @return this builder
     */
    public Builder setModel(@Nullable String model) {
      this.model = model;
      return this;
    }

    @Override
    public DeplumpRolloverStrategy build() {
      DeplumpOptions options = ModelSetting.parse(model, LOGGER::error);
      DeplumpRolloverStrategy strategy = new DeplumpRolloverStrategy(super.build(), this, options);
      // A strategy first meets its appender in a rollover, which may be a day away.
      String pattern = appenderAttribute("filePattern");
      String active = appenderAttribute("fileName");
      if (pattern != null && active != null && Names.isArchive(pattern)) {
        boolean appends = Booleans.parseBoolean(appenderAttribute("append"), true);
        strategy.host.resume(pattern, active, appends);
      }
      return strategy;
    }

    private @Nullable String appenderAttribute(String name) {
      Configuration configuration = getConfig();
      if (node == null || node.getParent() == null || configuration == null) {
        return null;
      }
      for (Map.Entry<String, String> attribute : node.getParent().getAttributes().entrySet()) {
        if (attribute.getKey().equalsIgnoreCase(name)) {
          return configuration.getConfigurationStrSubstitutor().replace(attribute.getValue());
        }
      }
      return null;
    }
  }
}
