package org.deplump.model.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.deplump.model.format.words.Texts;
import org.deplump.testing.Corpora;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

class ProseSurveyTest {
  private static final int CHUNK = 1 << 18;

  @Test
  void takesSentencesOnlyIfThereAreEnough() {
    byte[] text = Samples.prose(ProseSurvey.MIN_BYTES + 1, 1);
    assertThat(ProseSurvey.looksLikeProse(text, 1, text.length)).isTrue();
    assertThat(ProseSurvey.isPlainProse(text, 1, text.length)).isTrue();
    assertThat(ProseSurvey.looksLikeProse(text, 2, text.length)).isFalse();
    assertThat(ProseSurvey.isPlainProse(text, 2, text.length)).isFalse();
    assertThat(ProseSurvey.mayStillBeProse(text, 2, text.length)).isTrue();
    assertThat(ProseSurvey.mayStillBeProse(text, 0, 0)).isTrue();
  }

  @Test
  void leavesWhatHasNoWordsOrTooFewOrTooMany() {
    for (byte[] data :
        List.of(
            Samples.random(CHUNK, 1),
            Samples.log(CHUNK, 1),
            new byte[CHUNK],
            Texts.numbers(CHUNK / 4),
            "one two ".repeat(CHUNK).getBytes(UTF_8),
            Texts.sentences(CHUNK, 1).replace(" ", "").getBytes(UTF_8))) {
      assertThat(ProseSurvey.looksLikeProse(data, 0, data.length)).isFalse();
      assertThat(ProseSurvey.mayStillBeProse(data, 0, data.length)).isFalse();
    }
  }

  @Test
  void beginsWithWordsOnlyWhereTheyWin() throws IOException {
    List<String> prose =
        List.of("calgary/book1", "calgary/book2", "canterbury/lcet10.txt", "large/dickens");
    List<String> others =
        List.of("calgary/news", "calgary/bib", "field/oeb.osis.xml", "field/cuv_trad.utf8.txt");
    for (String name : prose) {
      assertThat(beginsWithWords(name)).as(name).isTrue();
    }
    for (String name : others) {
      assertThat(beginsWithWords(name)).as(name).isFalse();
    }
  }

  private static boolean beginsWithWords(String name) throws IOException {
    byte[] data = Corpora.read(name);
    return ProseSurvey.looksLikeProse(data, 0, Math.min(data.length, CHUNK));
  }
}
