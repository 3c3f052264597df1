package org.deplump.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.support.Fixtures.QUICK;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.format.core.Predictor;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsAliveTest {
  @AfterEach
  void stopWatching() {
    Models.fault = null;
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "4, 1"})
  void oneThreadOrRoomForOneModelVerifiesWithOneModel(int threads, int roomForModels) {
    Thread caller = Thread.currentThread();
    List<WeakReference<Predictor>> earlier = new ArrayList<>();
    Models.fault =
        model -> {
          System.gc();
          assertThat(earlier).allMatch(reference -> reference.refersTo(null));
          assertThat(Thread.currentThread()).isSameAs(caller);
          earlier.add(new WeakReference<>(model));
          return model;
        };
    DeplumpOptions options = QUICK.withSegmentSize(5000).withThreads(threads);
    long limit = roomForModels * options.memoryNeeded(5000);

    Deplump.compress(Samples.log(8000, 1), options.withMemoryLimit(limit).withVerification(true));

    assertThat(earlier).hasSize(4);
  }
}
