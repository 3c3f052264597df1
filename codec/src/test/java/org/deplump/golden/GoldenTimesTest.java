package org.deplump.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import java.util.zip.CRC32C;
import org.deplump.time.Layout;
import org.deplump.time.Recogniser;
import org.deplump.time.Stamp;
import org.junit.jupiter.api.Test;

/**
 * Indexes record the times of edition 1, so its rules are part of the format. Whatever changes a
 * layout or a time here needs another edition, or searches would skip lines by the old times.
 */
class GoldenTimesTest {
  private static final String FORMS =
      """
      2024-03-15T14:05:06.123456789Z up
      2024-03-15T16:05:06+02:00 up
      2024-03-15 14:05:06,123-0545 up
      2024-03-15 14:05:06 CEST [7] up
      2024-03-15 14:05:06 UTC+8 up
      2024-03-15 11:05:06 -03 up
      2024-02-29 24:00:00 up
      9999-12-31 23:59:60 up
      0001-01-01T00:00:00Z up
      2024/03/15 - 14:05 up
      2024-Mar-15_14-05-06 up
      2024.03.15-14.05.06.675872 up
      [2024-03-15] [14:05:06:123] up
      2024-03-15 Fri 2:05:06 p.m. up
      20240315T140506Z up
      2024-03-15 up
      <34>1 2024-03-15T14:05:06.003Z host up
      \t 2024-03-15 14:05:06 up
      \357\273\277\033[32m2024-03-15 14:05:06\033[0m up\r
      Mar  5 14:05:06 2001:db8::1 up
      Mar 15 14:05:06 2024 switch up
      I0315 14:05:06.123456 2013 main.go:1] up
      E20240315 14:05:06.123456 7 main.cc:1] up
      1:M 15 Mar 14:05:06.123 * up
      [Fri Mar 15 14:05:06.5 2024] up
      Fri Mar 15 14:05:06 CST 2024 up
      Fri Mar 15 14:05:06 2024 +0200 up
      Friday, 15 March 2024 14:05:06 GMT up
      Mar. 15, 2024 12:05:06\342\200\257AM up
      10.0.0.1 - - [15/Mar/2024:09:05:06 -0500] up
      INFO [a b] c 2024-03-15 14:05:06,001 up 2020-01-01 00:00
      15.03.2024 14:05:06 up
      3/15/2024 2:05 PM up
      3/11/2024 2:05 PM up
      17/06/09 20:10:40 up
      1710511506.25 up
      1710511506123456 up
      type=SYSCALL msg=audit(1710511506.123:456): up
      m="ts=1" ts="2024-03-15T14:05:06Z" due=2030-01-01T00:00:00Z
      date=2024-03-15 time=14:05:06 up
      {"id":1710511501,"time":1710511506123,"expires":"2030-01-01 00:00"}
      [{"a\\"":[1],"t":{"$date":"2024-03-15T10:05:06\\u002B04:00"}},
      {"date":"2024-03-15","time":"14:05:06"}
      7,"a,b","2024-03-15","14:05:06",123,2030-01-01
      up|1710511506|2024-03-15 14:05:06
      """;

  private static final String MARKS = "0123456789  ::--..,,/+TZ[]\"=\t_aM";

  @Test
  void linesAndTheirNearMissesKeepTheirTimes() throws IOException {
    StringBuilder table = new StringBuilder();
    for (String form : FORMS.split("\n", 0)) {
      Random random = new Random(form.hashCode());
      CRC32C variants = new CRC32C();
      Layout layout = layoutOf(form + "\n" + form.replace("05", "06") + "\n");
      for (int i = 0; i < 120; i++) {
        variants.update(bytes(timeOf(layout, altered(form, random))));
      }
      for (int i = 0; i < 4; i++) {
        String heading = i == 0 ? "id,note,day,time,size,due|time|logged\n" : "";
        String sample = altered(form, random) + "\n" + altered(form, random) + "\n" + form;
        variants.update(bytes(nameOf(layoutOf(heading + sample))));
      }
      table.append(
          String.format(
              Locale.ROOT,
              "%08x %s: %s\n",
              variants.getValue(),
              nameOf(layout),
              timeOf(layout, form)));
    }
    Golden.pin("times-1.txt", bytes(table.toString()));
  }

  /** Puts in, replaces or takes out a character. */
  private static String altered(String line, Random random) {
    int at = random.nextInt(line.length());
    int way = random.nextInt(3);
    return line.substring(0, at)
        + (way == 2 ? "" : MARKS.charAt(random.nextInt(MARKS.length())))
        + line.substring(way == 0 ? at : at + 1);
  }

  private static Layout layoutOf(String sample) {
    try {
      return Recogniser.layoutOf(bytes(sample), sample.length(), null, null);
    } catch (Recogniser.Ambiguity e) {
      return null;
    }
  }

  private static String nameOf(Layout layout) {
    return layout == null ? "none" : layout.name();
  }

  private static String timeOf(Layout layout, String line) {
    Stamp stamp = layout == null ? null : layout.stampOf(bytes(line), 0, line.length());
    return stamp == null ? "none" : stamp.basis() + " " + Stamp.instantOf(stamp.nanos());
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }
}
