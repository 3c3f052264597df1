package org.deplump.model.writer;

import static org.assertj.core.api.Assertions.assertThat;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.writer.pages.Accounts;
import org.deplump.model.writer.pages.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingWatchTest {
  private final Scheme scheme = new Scheme(new Bounds(4), MemoryAccount.current());
  private final SpellingWatch watch = new SpellingWatch(PlanTerms.FAST);

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void shortTextsStaySpelledOnlyIfAContestSawThemGain(boolean isMisjudged) {
    scheme.setSpelled(0, true);
    Accounts.chargeTexts(scheme, 0, 1000, 10, 30);
    watch.begin(scheme, 1, isMisjudged);

    watch.review(scheme);

    assertThat(scheme.plan(0).spells()).isEqualTo(isMisjudged);
  }

  @Test
  void textThatCostsFarMoreSpelledIsCopiedAgain() {
    Accounts.chargeTexts(scheme, 0, 1000, 40, 40);
    watch.begin(scheme, 1, false);
    assertThat(scheme.plan(0).spells()).isTrue();
    scheme.clearAccounts();
    Accounts.chargeTexts(scheme, 0, 1000, 40, 120);

    watch.review(scheme);

    assertThat(scheme.plan(0).spells()).isFalse();
  }
}
