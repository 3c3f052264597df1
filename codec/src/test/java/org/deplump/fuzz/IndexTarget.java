package org.deplump.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.deplump.DamagedInputException;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.OriginalRange;
import org.deplump.format.ChunkReader;
import org.deplump.format.ChunkWriter;
import org.deplump.format.PlacedChunk;
import org.deplump.index.IndexEntry;
import org.deplump.search.IndexedTimes;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.support.TimedLog;

/** Takes bytes as an entry's body, under a check that matches, and does all that a search would. */
record IndexTarget() implements Target {
  private static final byte[] LOG = new TimedLog(12, "MMM ppd HH:mm:ss", 1).bytes;
  private static final DeplumpOptions OPTIONS = Fixtures.model("fast-1.0").withIndex(true);
  private static final byte[] FILE = Deplump.compress(LOG, OPTIONS);

  @Override
  public List<byte[]> seeds() {
    return List.of(PlainParser.segments(PlainParser.parse(FILE)).get(0).frames().get(1));
  }

  @Override
  public void run(byte[] input) throws IOException {
    if (IndexEntry.parse(input, LOG.length) == null) {
      return; // Every reader then goes on as without an entry, and decoding would only slow the
      // search.
    }
    ChunkReader reader = ChunkReader.atSegment(Fixtures.channel(FILE), 0);
    PlacedChunk placed = reader.next();
    ByteArrayOutputStream forged = new ByteArrayOutputStream();
    new ChunkWriter(forged, placed.segment().parameters())
        .write(placed.chunk(), reader.payload(), input);
    byte[] file = forged.toByteArray();
    try {
      assertArrayEquals(LOG, Deplump.decompress(file));
    } catch (DamagedInputException e) {
      assertTrue(input.length > LOG.length, "only a body that is too long keeps from the data");
      return;
    }
    Instant start = TimedLog.START;
    Deplump.rangesBetween(
        Fixtures.channel(file), start, start.plusSeconds(99), start.atZone(ZoneOffset.UTC));
    IndexedTimes.extremes(Parts.of(Fixtures.channel(file), Need.NOTHING), start);
    List<OriginalRange> ranges = Deplump.rangesHolding(Fixtures.channel(file), "INFO request");
    try {
      Deplump.decompress(file, OPTIONS.withIndexCheck(true));
    } catch (DamagedInputException e) {
      return;
    }
    assertEquals(
        List.of(new OriginalRange(0, LOG.length)), ranges, "what passes the check is true");
  }
}
