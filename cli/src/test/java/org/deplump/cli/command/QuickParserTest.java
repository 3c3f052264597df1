package org.deplump.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class QuickParserTest {
  private static final List<String> WORDS =
      List.of(
          ("c d t a b - -- -c -d -t -f -k -q -v -z -1 -2 -3 -4 -5 -6 -7 -8 -9 -0 -22 -k9 -1k9 -dcf"
                  + " -T 2 -T3 -cT -T=2 -D -Dx --rm --fast --best --model ukn --threads --stdout"
                  + " --decompress --test --force --keep --quiet --verbose --dictionary -x -c=1"
                  + " --index --since --until --zone --tail")
              .split(" "));

  @Test
  void itAgreesWithPicocliOrDeclines() {
    Random random = new Random(1);
    int agreed = 0;
    for (int i = 0; i < 400; i++) {
      Stream<String> start = Stream.of("c", "d", "-k").skip(random.nextInt(3)).limit(1);
      Stream<String> rest = random.ints(random.nextInt(5), 0, WORDS.size()).mapToObj(WORDS::get);
      Invocation invocation = Invocation.of(Stream.concat(start, rest).toList());
      Action quick = QuickParser.parse(invocation);
      if (quick != null) {
        assertThat(quick)
            .as("%s", invocation)
            .usingRecursiveComparison()
            .isEqualTo(FullParser.parse(invocation));
        agreed++;
      }
    }
    assertThat(agreed).isGreaterThan(50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"c a", "d -f a b", "-dcf -- a", "-9 -T1 a b", "-1 -D d --rm a"})
  void itTakesEverydayLines(String line) {
    assertThat(QuickParser.parse(Invocation.of(List.of(line.split(" "))))).isNotNull();
  }

  @Test
  void itKnowsEverySubcommand() {
    assertThat(new CommandLine(DeplumpCommand.class).getSubcommands().keySet())
        .containsExactlyElementsOf(Invocation.SUBCOMMANDS);
  }
}
