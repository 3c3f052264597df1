package org.deplump.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.deplump.testing.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredTextTest {
  /** Tells whether an index lets a search skip a text. */
  private static boolean skips(Syntax syntax, String pattern, boolean ignoresCase, String text)
      throws IOException {
    // The noise makes the file large enough for a filter that seldom errs.
    byte[] noise = Samples.random(3000, 1);
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) "!#$%&()*+,/;<=>?".charAt(noise[i] & 15);
    }
    byte[] original = (text + "\n" + new String(noise, UTF_8)).getBytes(UTF_8);
    byte[] file =
        Deplump.compress(original, DeplumpOptions.defaults().withModel(Level.FAST).withIndex(true));
    Need need =
        syntax.needOf(List.of(new String(pattern.getBytes(UTF_8), ISO_8859_1)), ignoresCase);
    return !Parts.of(new SeekableInMemoryByteChannel(file), need).get(0).mayMatch();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          FIXED ~ time.*out ~ time.*out ~ tim.*out
          BASIC ~ timeouts* ~ timeout ~ timeou
          BASIC ~ time\\(lapse\\)\\? ~ time ~ lapse
          BASIC ~ refused\\|denied ~ denied ~ other
          BASIC ~ (refused|denied) ~ (refused|denied) ~ denied
          BASIC ~ [[:alpha:]wrong]right ~ xright ~ wrong
          BASIC ~ []wrong]right ~ ]right ~ wrong
          BASIC ~ word\\{0,1\\}.later ~ wor later ~ word
          EXTENDED ~ user (alice|carol) left ~ user carol left ~ user left
          EXTENDED ~ abcde+fghi ~ abcdeeefghi ~ abcde
          EXTENDED ~ start(more)+?.end ~ start end ~ more
          EXTENDED ~ {"name":x{,3}"later ~ {"name":"later ~ name
          EXTENDED ~ \\bcafés?\\b ~ café ~ cafe
          EXTENDED ~ 10\\.47\\.1\\.100:8080 ~ 10.47.1.100:8080 ~ 10.47.1.101:9090
          PERL ~ (?<!never)found\\d+ ~ found7 ~ never
          PERL ~ [\\]wrong]right ~ wright ~ wrong
          PERL ~ (?i)MISSION(?:ARY)? ~ miſsion ~ other
          """)
  void whatMatchesIsReadAndWhatCannotIsNot(
      Syntax syntax, String pattern, String match, String other) throws IOException {
    assertFalse(skips(syntax, pattern, false, match));
    assertTrue(skips(syntax, pattern, false, other));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      textBlock =
          """
          BASIC ~ abc
          BASIC ~ longword\\|x
          EXTENDED ~ longword|
          EXTENDED ~ (longword)*
          EXTENDED ~ longword)|x
          EXTENDED ~ [[.a.]]longword
          PERL ~ \\x41424344
          PERL ~ abcd(?#why)*
          PERL ~ (?x) long word
          PERL ~ \\Qlongword\\E?
          """)
  void inDoubtNothingIsNeeded(Syntax syntax, String pattern) {
    assertTrue(syntax.needOf(List.of(pattern), false).isNothing());
  }

  @ParameterizedTest
  @CsvSource({
    "kelvin, \u212Aelvin",
    "LISTING, l\u0131st\u0130ng",
    "ÉCLAIRS, éclairs",
    "miſsions, MISSIONS"
  })
  void noCaseIsMissed(String pattern, String text) throws IOException {
    assertFalse(skips(Syntax.FIXED, pattern, true, text));
  }
}
