package org.deplump.model.trainer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class SubstringsTest {
  @Provide
  Arbitrary<List<String>> samples() {
    return Arbitraries.strings()
        .withChars("abc")
        .ofMinLength(1)
        .ofMaxLength(30)
        .list()
        .ofMaxSize(6);
  }

  @Property(seed = "1", tries = 300)
  void theFrequenciesAreThoseThatASearchFinds(
      @ForAll("samples") List<String> texts, @ForAll @IntRange(min = 1, max = 8) int maxLength) {
    Substrings substrings =
        new Substrings(texts.stream().map(text -> text.getBytes(US_ASCII)).toList(), maxLength);
    for (int sample = 0; sample < texts.size(); sample++) {
      List<String> found = new ArrayList<>();
      substrings.forEachGroup(
          sample,
          group -> found.add(substrings.shortest(group) + " in " + substrings.frequency(group)));

      List<String> searched = new ArrayList<>();
      for (String substring : substringsOf(texts.get(sample), maxLength)) {
        searched.add(
            substring.length()
                + " in "
                + texts.stream().filter(t -> t.contains(substring)).count());
      }
      // A group stands for its shortest substring; every letter is the shortest of its own.
      assertThat(searched).containsAll(found);
      assertThat(found.stream().filter(entry -> entry.startsWith("1 ")))
          .containsExactlyInAnyOrderElementsOf(
              searched.stream().filter(entry -> entry.startsWith("1 ")).toList());
    }
  }

  @Property(seed = "1", tries = 300)
  void theGroupsOfASampleHoldEachOfItsSubstringsOnce(
      @ForAll("samples") List<String> texts, @ForAll @IntRange(min = 1, max = 8) int maxLength) {
    // The tree reads the text twice, so a group may reach back over the join.
    String text = String.join("", texts);
    Substrings substrings = new Substrings(List.of(text.getBytes(US_ASCII)), maxLength);
    List<Integer> groups = new ArrayList<>();
    substrings.forEachGroup(0, groups::add);

    assertThat(groups).doesNotHaveDuplicates();
    assertThat(
            groups.stream().mapToInt(g -> substrings.longest(g) - substrings.shortest(g) + 1).sum())
        .isBetween(
            substringsOf(text, maxLength).size(), substringsOf(text + text, maxLength).size());
  }

  private static Set<String> substringsOf(String text, int maxLength) {
    Set<String> substrings = new HashSet<>();
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= Math.min(text.length(), start + maxLength); end++) {
        substrings.add(text.substring(start, end));
      }
    }
    return substrings;
  }
}
