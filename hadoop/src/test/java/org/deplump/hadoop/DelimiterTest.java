package org.deplump.hadoop;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.deplump.Deplump;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps Hadoop 3.3.4 from repeating rows. EverySplitTest shows that with -Dhadoop.version. */
class DelimiterTest {
  @ParameterizedTest(name = "{index}")
  @ValueSource(strings = {"\r\n", "<#>"})
  void noReadInASplitEndsWithinADelimiter(String delimiter) throws IOException {
    String text = ("a row" + delimiter + "rows" + delimiter).repeat(40);
    byte[] file = Deplump.compress(text.getBytes(US_ASCII), Fixtures.TINY);
    DeplumpCodec codec =
        delimiter.equals("\r\n")
            ? Fixtures.codec()
            : Fixtures.codec("textinputformat.record.delimiter", delimiter);

    StringBuilder read = new StringBuilder();
    try (InputStream in =
        codec.createInputStream(new MemoryFile(file), null, 0, file.length, READ_MODE.BYBLOCK)) {
      byte[] buffer = new byte[16];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        read.append(new String(buffer, 0, count, US_ASCII));
        assertThat(read.charAt(read.length() - 1)).isNotIn('\r', '<', '#');
      }
    }
    assertThat(read).hasToString(text);
  }
}
