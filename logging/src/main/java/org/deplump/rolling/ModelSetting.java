package org.deplump.rolling;

import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.model.ModelSpec;
import org.deplump.model.PinnedLevel;
import org.jspecify.annotations.Nullable;

/** The optional {@code model} of a configuration. */
public final class ModelSetting {
  private static final String DEFAULT = "default:memory=64M";

  private ModelSetting() {}

  /** Returns the options for a spec. A bad one gets a complaint, and the default model. */
  public static DeplumpOptions parse(@Nullable String spec, Consumer<String> complaints) {
    if (spec != null && !spec.isBlank()) {
      try {
        return options(spec);
      } catch (IllegalArgumentException e) {
        complaints.accept(
            "Bad model \"" + spec + "\", so " + DEFAULT + " is used: " + e.getMessage());
      }
    }
    return options(DEFAULT);
  }

  /** The heap is asked for room before each file, so no fixed limit is needed. */
  private static DeplumpOptions options(String spec) {
    ModelSpec model = ModelSpec.parse(spec);
    return DeplumpOptions.defaults()
        .withModel(model)
        // A pin is for an older reader, which would refuse an index.
        .withIndex(!(model instanceof PinnedLevel))
        .withMemoryLimit(Long.MAX_VALUE);
  }
}
