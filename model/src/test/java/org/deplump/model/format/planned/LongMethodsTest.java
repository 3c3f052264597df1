package org.deplump.model.format.planned;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A JVM with no flags would inline these if they were shorter, and then start slowly. */
class LongMethodsTest {
  /** HotSpot's default FreqInlineSize, in bytes of code. */
  private static final int LONGEST_INLINED = 325;

  private static final Pattern OFFSET = Pattern.compile("(?m)^ +(\\d+): [a-z]");

  @ParameterizedTest
  @CsvSource({
    "NumberCoder,code",
    "SymbolCoder,pick",
    "Odds,renew",
    "PlannedReader$Page,readStrange"
  })
  void isTooLongToInline(String type, String method) {
    String listing = listingOf(getClass().getResource(type + ".class").toString());
    String code = listing.split("(?m)^  \\w.* " + method + "\\(", 2)[1].split("\\R\\R", 2)[0];

    assertThat(OFFSET.matcher(code).results().mapToInt(found -> Integer.parseInt(found.group(1))))
        .anyMatch(offset -> offset >= LONGEST_INLINED);
  }

  private static String listingOf(String classFile) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", classFile);
    return listing.toString();
  }
}
