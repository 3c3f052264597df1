package org.deplump.model.contract;

import org.junit.jupiter.api.Nested;

class EveryModelTest {
  @Nested
  class Fast extends LevelContract {
    Fast() {
      super("fast");
    }
  }

  @Nested
  class Default extends LevelContract {
    Default() {
      super("default");
    }
  }

  @Nested
  class Best extends LevelContract {
    Best() {
      super("best");
    }
  }

  @Nested
  class Bounded extends LevelContract {
    Bounded() {
      super("default:memory=64M");
    }
  }

  @Nested
  class Fast11 extends LevelContract {
    Fast11() {
      super("fast-1.1");
    }
  }

  @Nested
  class Default11 extends LevelContract {
    Default11() {
      super("default-1.1");
    }
  }

  @Nested
  class Best11 extends LevelContract {
    Best11() {
      super("best-1.1");
    }
  }

  @Nested
  class PinnedFast extends PredictorContract {
    PinnedFast() {
      super("fast-1.0");
    }
  }

  @Nested
  class PinnedDefault extends PredictorContract {
    PinnedDefault() {
      super("default-1.0");
    }
  }

  @Nested
  class PinnedBest extends PredictorContract {
    PinnedBest() {
      super("best-1.0");
    }
  }

  @Nested
  class Ukn extends TextbookContract {
    Ukn() {
      super("ukn");
    }
  }

  @Nested
  class PlainUkn extends TextbookContract {
    PlainUkn() {
      super("ukn:rate=0,root-mix=0");
    }
  }

  @Nested
  class WideUkn extends TextbookContract {
    WideUkn() {
      super("ukn:alphabet=16");
    }
  }

  @Nested
  class OnePf extends TextbookContract {
    OnePf() {
      super("1pf");
    }
  }

  @Nested
  class WildOnePf extends TextbookContract {
    WildOnePf() {
      super("1pf:rate=1,root-mix=0,alphabet=16,particles=2,seed=5");
    }
  }

  @Nested
  class PpmC extends TextbookContract {
    PpmC() {
      super("ppm:order=64,escape=C");
    }
  }

  @Nested
  class PpmD extends TextbookContract {
    PpmD() {
      super("ppm");
    }
  }

  @Nested
  class OrderZero extends TextbookContract {
    OrderZero() {
      super("ppm:order=0");
    }
  }

  @Nested
  class Kn extends TextbookContract {
    Kn() {
      super("kn");
    }
  }

  @Nested
  class UnboundedKn extends TextbookContract {
    UnboundedKn() {
      super("kn:order=inf");
    }
  }

  @Nested
  class Mkn extends TextbookContract {
    Mkn() {
      super("mkn:order=2");
    }
  }

  @Nested
  class UnboundedMkn extends TextbookContract {
    UnboundedMkn() {
      super("mkn:order=inf");
    }
  }
}
