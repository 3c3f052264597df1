package org.deplump.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fast                          | fast
          Default                       | default
          ' BEST '                      | best
          ukn                           | ukn
          UKN:                          | ukn
          ukn:rate=1e-4,root-mix=.01    | ukn
          ukn:root_mix=0, rate = -0     | ukn:rate=0,root-mix=0
          ukn:alphabet=16,rate=1E-7,    | ukn:rate=0.0000001,alphabet=16
          1PF:seed=70,particles=100     | 1pf:particles=100,seed=70
          1pf:root-mix=1                | 1pf:root-mix=1
          ppm                           | ppm:order=5,escape=D
          ppm: Escape=c, order=0        | ppm:order=0,escape=C
          kn                            | kn:order=5
          kn:order=Infinity             | kn:order=inf
          mkn:order=64                  | mkn:order=64
          """)
  void readsWhatPeopleTypeAndWritesItOneWay(String typed, String canonical) {
    ModelSpec spec = ModelSpec.parse(typed);
    assertThat(spec).hasToString(canonical);
    assertThat(ModelSpec.parse(canonical)).isEqualTo(spec).hasSameHashCodeAs(spec);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                  | unknown model ''; choose fast, default, best, fast-1.0, default-1.0, best-1.0, fast-1.1
          ppmd                | unknown model 'ppmd'
          ppm,order=5         | after a colon, as in ppm:order=5,escape=D
          best:order=3        | best has no parameter 'order'; it takes memory
          best-1.1:memory=64M | best-1.1 takes no parameters
          fast:memory=64      | memory must be a size from 48M to 32G, in whole M or G, not '64'
          fast:memory=47m     | not '47M'
          fast:memory=999999G | memory must be
          ukn:particles=2     | ukn has no parameter 'particles'; it takes rate, root-mix, alphabet
          ppm:5               | it takes order, escape, written as name=value
          ppm:order           | order must be a whole number from 0 to 64, not ''
          ppm:order=inf       | order must be a whole number from 0 to 64, not 'inf'
          ppm:order=3,order=4 | order is given twice
          ppm:escape=A        | escape must be C or D, not 'A'
          kn:order=65         | order must be a whole number from 0 to 64, or inf, not '65'
          kn:order=-1         | not '-1'
          mkn:order=2.5       | not '2.5'
          ukn:rate=NaN        | rate must be a number from 0 to 1, not 'NaN'
          ukn:rate=1f         | not '1f'
          ukn:rate=1e999      | rate must be a number from 0 to 1
          ukn:root-mix=1%     | root-mix must be a number from 0 to 1, not '1%'
          ukn:alphabet=256    | alphabet must be 8 or 16, not '256'
          1pf:particles=0     | particles must be a whole number from 1 to 100, not '0'
          1pf:seed=9999999999 | seed must be a whole number from 0 to 2147483647
          """)
  void saysWhatIsAllowed(String typed, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModelSpec.parse(typed))
        .withMessageContaining(message);
  }

  @Test
  void aHeapIsReadInTheUsualSpellings() {
    assertThat(
            Stream.of("default:memory=1G", " Default : Memory = 1024 MiB", "default:memory=1gb")
                .map(ModelSpec::parse))
        .containsOnly(new BoundedLevel(Level.DEFAULT, 1024));
    assertThat(new BoundedLevel(Level.FAST, 64)).hasToString("fast:memory=64M");
  }

  @Test
  void typedSpecsEqualParsedOnes() {
    OnePfSpec onePf =
        OnePfSpec.defaults()
            .withRate(0.5)
            .withRootMix(0)
            .withAlphabetBits(16)
            .withParticles(3)
            .withSeed(9);
    assertThat(ModelSpec.parse("1pf:rate=0.5,root-mix=0,alphabet=16,particles=3,seed=9"))
        .isEqualTo(onePf)
        .isNotEqualTo(onePf.withSeed(8));
    assertThat(ModelSpec.parse("mkn:order=inf"))
        .isEqualTo(KneserNeySpec.modified().withOrder(KneserNeySpec.UNBOUNDED))
        .isNotEqualTo(KneserNeySpec.interpolated().withOrder(KneserNeySpec.UNBOUNDED));
  }

  @Property(seed = "1")
  void anyRateSurvivesItsSpelling(@ForAll long bits) {
    double rate = Double.longBitsToDouble(Math.floorMod(bits, Double.doubleToLongBits(1)));
    UknSpec parsed = (UknSpec) ModelSpec.parse(UknSpec.defaults().withRate(rate).toString());
    assertThat(parsed.rate()).isEqualTo(rate);
  }
}
