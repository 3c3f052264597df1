package org.deplump.model.format.blocks;

import static org.deplump.model.format.core.PagePool.PAGE_BYTES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.model.format.core.MemoryAccount;

/** A segment's bytes so far, in pages, so that growing copies next to nothing. */
public final class SegmentHistory {
  private final List<byte[]> pages = new ArrayList<>();
  private final MemoryAccount memory = MemoryAccount.current();
  private int length;

  /** Bounds the heap in bytes. The first page doubles until it is whole. */
  public static long memoryNeeded(long inputBytes) {
    return Math.min(4 * inputBytes, Math.max(inputBytes, PAGE_BYTES) + PAGE_BYTES);
  }

  public int length() {
    return length;
  }

  public void append(byte[] data, int from, int to) {
    while (from < to) {
      int start = length % PAGE_BYTES;
      int count = Math.min(to - from, PAGE_BYTES - start);
      System.arraycopy(data, from, lastPage(start + count), start, count);
      from += count;
      length += count;
    }
  }

  public byte at(int position) {
    return pages.get(position / PAGE_BYTES)[position % PAGE_BYTES];
  }

  /** Returns the bytes that end at a position: {@code most} of them, or all. */
  public byte[] before(int position, int most) {
    byte[] data = new byte[Math.min(position, most)];
    read(position - data.length, data, 0, data.length);
    return data;
  }

  /** Fills {@code data} from {@code from} to {@code to} with the bytes from a position on. */
  public void read(int position, byte[] data, int from, int to) {
    while (from < to) {
      int start = position % PAGE_BYTES;
      int count = Math.min(to - from, PAGE_BYTES - start);
      System.arraycopy(pages.get(position / PAGE_BYTES), start, data, from, count);
      from += count;
      position += count;
    }
  }

  /** Fills {@code data} with what starts a distance before the end, again and again if need be. */
  public void copy(int distance, byte[] data, int from, int to) {
    int known = Math.min(to - from, distance);
    read(length - distance, data, from, from + known);
    for (; known < to - from; known *= 2) {
      System.arraycopy(data, from, data, from + known, Math.min(known, to - from - known));
    }
  }

  /** Returns where {@code data} first differs from the bytes from a position on, or {@code to}. */
  public int mismatch(int position, byte[] data, int from, int to) {
    while (from < to) {
      int start = position % PAGE_BYTES;
      int count = Math.min(to - from, PAGE_BYTES - start);
      byte[] page = pages.get(position / PAGE_BYTES);
      int same = Arrays.mismatch(page, start, start + count, data, from, from + count);
      if (same >= 0) {
        return from + same;
      }
      from += count;
      position += count;
    }
    return to;
  }

  /** Returns the page that the next byte goes to, with room for {@code needed} in all. */
  private byte[] lastPage(int needed) {
    int last = length / PAGE_BYTES;
    if (last == pages.size()) {
      pages.add(last == 0 ? memory.resized(new byte[0], needed) : memory.page());
    }
    byte[] page = pages.get(last);
    if (page.length < needed) {
      page = memory.resized(page, Math.min(Math.max(needed, 2 * page.length), PAGE_BYTES));
      pages.set(last, page);
    }
    return page;
  }
}
