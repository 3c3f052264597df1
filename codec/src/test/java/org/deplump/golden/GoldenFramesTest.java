package org.deplump.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.spec.PlainIndex;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.support.TimedLog;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files with frames open, and their indexes still mean what the format's page says. */
class GoldenFramesTest {
  private static final DeplumpOptions INDEXED = Fixtures.model("fast-1.0").withIndex(true);

  @ParameterizedTest
  @CsvSource({
    "instants, 0, yyyy-MM-dd'T'HH:mm:ssX, 1 CALENDAR START 0 0",
    "local, 1, '''[''dd/MMM/yyyy:HH:mm:ss'']''', 1 CALENDAR START 0 0",
    "yearless, 2, '''host'' MMM ppd HH:mm:ss', 1 CALENDAR NEAR 32 2"
  })
  void anIndexOfEachBasisOfTime(String basis, long code, String pattern, String layout)
      throws IOException {
    TimedLog log = new TimedLog(150, pattern, 1);
    String name = "index-" + basis + ".dpl";
    Golden.add(name, () -> Fixtures.write(log.bytes, INDEXED.withSegmentSize(8000)));
    List<PlainParser.Segment> segments =
        PlainParser.segments(Golden.checkRestores(name, log.bytes, List.of()));

    assertThat(Deplump.decompress(Golden.read(name), INDEXED.withIndexCheck(true)))
        .isEqualTo(log.bytes);
    String text = new String(log.bytes, ISO_8859_1);
    for (int i = 0; i < segments.size(); i++) {
      String part = text.substring(8000 * i, Math.min(8000 * (i + 1), text.length()));
      PlainIndex index = new PlainIndex(segments.get(i).frames().get(1));
      assertThat(index.lineFeeds).isEqualTo(part.chars().filter(c -> c == '\n').count());
      assertThat(index.head).isEqualTo(part.substring(0, part.indexOf('\n') + 1));
      assertThat(index.tail).isEqualTo(part.substring(part.lastIndexOf('\n') + 1));
      assertThat(index.layout).isEqualTo(layout + " ");
      assertThat(index.spans).singleElement().satisfies(span -> assertThat(span).startsWith(code));
      assertThat(index.admits(part)).isTrue();
      assertThat(index.admits(Samples.class.getName() + "-0123456789abcdef-not-in-the-log"))
          .isFalse();
    }
    assertThat(Deplump.rangesHolding(Fixtures.channel(Golden.read(name)), log.entries.get(9).id()))
        .singleElement()
        .satisfies(range -> assertThat(range.length()).isLessThan(8000));
  }

  @Test
  void aFrameOfALaterKindIsPassedOver() throws IOException {
    byte[] input = Samples.log(500, 1);
    Golden.add("frame-unknown.dpl", () -> withLaterFrame(Fixtures.write(input, INDEXED)));

    List<PlainParser.Member> members = Golden.checkRestores("frame-unknown.dpl", input, List.of());

    assertThat(PlainParser.segments(members).get(0).frames()).containsOnlyKeys(1, 99);
    assertThat(Deplump.decompress(Golden.read("frame-unknown.dpl"), INDEXED.withIndexCheck(true)))
        .isEqualTo(input);
  }

  private static byte[] withLaterFrame(byte[] file) {
    int linkStart = PlainParser.chunks(PlainParser.parse(file)).get(0).payloadStart() - 6;
    byte[] frame = {99, 5, (byte) 0xE4, (byte) 0xF0, (byte) 0xEC, 0, '!'};
    byte[] check = PlainParser.frameCheck(Fixtures.slice(file, linkStart, linkStart + 4), frame);
    return Fixtures.join(Fixtures.slice(file, 0, file.length - 1), frame, check, new byte[1]);
  }
}
