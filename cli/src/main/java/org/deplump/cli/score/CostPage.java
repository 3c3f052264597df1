package org.deplump.cli.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import org.deplump.Score;
import org.deplump.cli.text.Quoting;
import org.deplump.model.ModelSpec;
import org.deplump.model.TextbookSpec;

/**
 * Writes a self-contained web page of each byte's cost, as the scoring goes along.
 *
 * <p>Bytes and costs go in as Base64 and names as JSON, so nothing from a file is ever markup. The
 * page's script draws one stretch at a time, since no browser lays out millions of shaded letters.
 */
final class CostPage {
  /** A cost is stored in one byte, as its square root times this: up to 63 bits. */
  private static final int COST_SCALE = 32;

  private final OutputStream out;
  private final ModelSpec model;
  private final byte[] costs = new byte[1 << 16];
  private int pendingCosts;

  private CostPage(OutputStream out, ModelSpec model) {
    this.out = out;
    this.model = model;
  }

  static CostPage begin(OutputStream out, ModelSpec model) throws IOException {
    CostPage page = new CostPage(out, model);
    page.copyResource("page.html");
    return page;
  }

  void beginFile() throws IOException {
    write("<div class=\"file\" hidden>\n");
  }

  /** Returns a view of {@code input} that puts whatever is read from it on the page. */
  InputStream copying(InputStream input) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] next = readNBytes(1);
        return next.length == 0 ? -1 : next[0] & 0xFF;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = input.read(bytes, offset, length);
        writeBlock("bytes", bytes, offset, Math.max(read, 0));
        return read;
      }
    };
  }

  /** Adds the next byte's cost. Throws {@link UncheckedIOException} if writing fails. */
  void addCost(double bits) {
    if (pendingCosts == costs.length) {
      try {
        flushCosts();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    costs[pendingCosts++] = (byte) Math.min(Math.round(Math.sqrt(bits) * COST_SCALE), 0xFF);
  }

  void endFile(String name, Score score) throws IOException {
    flushCosts();
    boolean wide = model instanceof TextbookSpec spec && spec.alphabetBits() == Short.SIZE;
    String summary =
        "{%s,\"model\":%s,\"wide\":%s,\"costScale\":%s}"
            .formatted(
                ScorePrinter.fields(name, score), Quoting.json(model.toString()), wide, COST_SCALE);
    // Only a "<" could end the element early.
    write(
        "<script type=\"application/json\">"
            + summary.replace("<", "\\u003c")
            + "</script>\n</div>\n");
  }

  void end() throws IOException {
    write("<script>\n");
    copyResource("page.js");
    write("</script>\n</body>\n</html>\n");
  }

  private void flushCosts() throws IOException {
    int count = pendingCosts;
    pendingCosts = 0;
    writeBlock("costs", costs, 0, count);
  }

  private void writeBlock(String kind, byte[] data, int offset, int length) throws IOException {
    String encoded =
        Base64.getEncoder().encodeToString(Arrays.copyOfRange(data, offset, offset + length));
    write("<script type=\"text/plain\" class=\"" + kind + "\">" + encoded + "</script>\n");
  }

  private void copyResource(String name) throws IOException {
    try (InputStream resource = Objects.requireNonNull(CostPage.class.getResourceAsStream(name))) {
      resource.transferTo(out);
    }
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
