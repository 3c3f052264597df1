package org.deplump.fuzz;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.deplump.DamagedInputException;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.OriginalRange;
import org.deplump.format.Chunk;
import org.deplump.format.ChunkReader;
import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Segment;
import org.deplump.index.IndexCheck;
import org.deplump.index.IndexEntry;
import org.deplump.index.MemberIndexer;
import org.deplump.index.SegmentIndexer;
import org.deplump.search.IndexedTimes;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.deplump.spec.PlainFrames;
import org.deplump.spec.PlainIndex;
import org.deplump.spec.PlainParser;
import org.deplump.support.Fixtures;
import org.deplump.support.TimedLog;

/**
 * Takes bytes as an entry's body, under a check that matches, and does all that a search would. Two
 * first bytes that no entry has make the rest a run of frames, or a log to index.
 */
record IndexTarget() implements Target {
  private static final byte FRAMES = 'F';
  private static final byte TEXT = 'T';

  /** The writer's own width at this size of segment. A test cannot check a wider filter. */
  private static final int WIDEST_CHECKED = 16;

  private static final byte[] LOG = new TimedLog(12, "MMM ppd HH:mm:ss", 1).bytes;
  private static final DeplumpOptions OPTIONS =
      Fixtures.model("fast-1.0").withIndex(true).withSegmentSize(1 << 16);
  private static final byte[] FILE = Deplump.compress(LOG, OPTIONS);
  private static final PlainParser.Segment SEGMENT =
      PlainParser.segments(PlainParser.parse(FILE)).get(0);

  @Override
  public List<byte[]> seeds() {
    byte[] entry = SEGMENT.frames().get(1);
    byte[] framed = PlainFrames.replace(FILE, List.of(Map.of(1, entry, 9, new byte[3])));
    return List.of(
        entry,
        Fixtures.join(new byte[] {FRAMES}, Fixtures.slice(framed, framesStart(), framed.length)),
        bytes("TFri Dec 31 23:05:06 CST 2024 a\nI0101 00:05:06.1 7 b\n\tc\n1 Jan 2:05 PM +02:00\n"),
        bytes("T" + "{\"t\":{\"$date\":\"2024-03-15T14:05:06Z\"},\"ts\":1710511506.5}\n".repeat(3)),
        bytes(
            "Tid,time\n" + "7,\"15/03/2024 14:05\" ts=20240315T140506 [15/Mar/2024]\n".repeat(3)));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(US_ASCII);
  }

  private static int framesStart() {
    return SEGMENT.chunks().get(0).end();
  }

  @Override
  public void run(byte[] input) throws IOException {
    byte[] rest = Fixtures.slice(input, Math.min(input.length, 1), input.length);
    switch (input.length == 0 ? 0 : input[0]) {
      case FRAMES -> walk(Fixtures.join(Fixtures.slice(FILE, 0, framesStart()), rest));
      case TEXT -> index(rest);
      default -> search(input);
    }
  }

  /** What the plain parser takes, the product does, and finds the same entry in it. */
  private static void walk(byte[] file) throws IOException {
    Parts parts = Parts.of(Fixtures.channel(file), Need.NOTHING);
    byte[] body;
    try {
      body = PlainParser.segments(PlainParser.parse(file)).get(0).frames().get(1);
    } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException e) {
      return;
    }
    assertTrue(parts.isWhole());
    assertEquals(
        body != null && IndexEntry.parse(body, LOG.length) != null, parts.get(0).isIndexed());
  }

  /** Any text gets an entry that a reader takes and a test passes. No model need run for that. */
  private static void index(byte[] text) throws IOException {
    if (text.length == 0) {
      return;
    }
    Segment segment = ChunkReader.atSegment(Fixtures.channel(FILE), 0).next().segment();
    SegmentIndexer indexer = MemberIndexer.of(segment.parameters()).see(text, true);
    indexer.add(text);
    byte[] body = indexer.finish(text.length);
    assertNotNull(IndexEntry.parse(body, text.length));
    PlacedChunk placed = new PlacedChunk(new Chunk(0, text.length, true, true, 0), segment, 0);
    new IndexCheck().accept(placed, text, new Frames(body, true, 0));
  }

  private static void search(byte[] body) throws IOException {
    if (IndexEntry.parse(body, LOG.length) == null) {
      return; // Every reader then goes on as without an entry.
    }
    byte[] file = PlainFrames.replace(FILE, List.of(Map.of(1, body)));
    try {
      assertArrayEquals(LOG, Deplump.decompress(file));
    } catch (DamagedInputException e) {
      assertTrue(body.length > LOG.length, "only a body that is too long keeps from the data");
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
    if (new PlainIndex(body).width <= WIDEST_CHECKED) {
      assertEquals(
          List.of(new OriginalRange(0, LOG.length)), ranges, "what passes the check is true");
    }
  }
}
