package org.deplump.testing;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;

/**
 * Spoils every model that the codec makes, as a real fault would: a reader's state drifts from the
 * writer's. It uses reflection, since modules below the codec compile it too.
 */
public final class FaultyModels {
  private FaultyModels() {}

  /** Runs {@code work} with models that go astray once they have decoded so many bytes. */
  public static <T> T after(int soundBytes, Callable<T> work) throws Exception {
    Field fault = Class.forName("org.deplump.segment.Models").getDeclaredField("fault");
    fault.setAccessible(true);
    Class<?> predictor = Class.forName("org.deplump.model.format.core.Predictor");
    Object silent = Class.forName("org.deplump.arith.SilentCoder").getField("INSTANCE").get(null);
    fault.set(null, (UnaryOperator<Object>) model -> spoil(model, predictor, silent, soundBytes));
    try {
      return work.call();
    } finally {
      fault.set(null, null);
    }
  }

  private static Object spoil(Object model, Class<?> predictor, Object silent, int soundBytes) {
    long[] decoded = {0};
    return Proxy.newProxyInstance(
        predictor.getClassLoader(),
        new Class<?>[] {predictor},
        (proxy, code, arguments) -> {
          if (arguments != null && arguments[0].getClass().getSimpleName().equals("Decoder")) {
            if (decoded[0] >= soundBytes) {
              byte[] stray = Samples.prose(300, 0);
              code.invoke(model, silent, stray, 0, stray.length);
            }
            decoded[0] += (int) arguments[3];
          }
          return code.invoke(model, arguments);
        });
  }
}
