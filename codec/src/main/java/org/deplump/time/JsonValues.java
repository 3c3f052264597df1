package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Steps through the strings and numbers of a line of JSON, and takes any text without a fault. */
final class JsonValues {
  /** No value that lies deeper is found. */
  private static final int DEEPEST = 4;

  private final byte[] line;
  private final int to;

  /** Where the key of each open object starts and ends. */
  private final int[] keys = new int[2 * DEEPEST];

  private int depth;
  private int at;
  private int value;

  JsonValues(byte[] line, int from, int to) {
    this.line = line;
    Cursor start = new Cursor(line, from, to);
    while (start.takeOneOf(" \t[,\036")) {}
    this.at = start.at;
    this.to = start.peek(0) == '{' ? to : start.at;
  }

  /** Moves to the next value that has a key. */
  boolean next() {
    while (at < to) {
      int c = line[at++];
      if (c == '{' || c == '[') {
        depth++;
        setKey(0, 0);
      } else if (c == '}' || c == ']') {
        depth--;
      } else if (c == '"' && key() && depth >= 1 && depth <= DEEPEST) {
        value = at;
        if (at < to && line[at] != '{' && line[at] != '[') {
          return true;
        }
      }
    }
    return false;
  }

  /** Passes a string. If it is a key, notes it and moves to its value. */
  private boolean key() {
    int start = at;
    while (at < to && line[at] != '"') {
      at += line[at] == '\\' ? 2 : 1;
    }
    int end = at++;
    skipSpaces();
    if (at >= to || line[at] != ':') {
      return false;
    }
    at++;
    skipSpaces();
    setKey(start, end);
    return true;
  }

  private void setKey(int start, int end) {
    if (depth >= 1 && depth <= DEEPEST) {
      keys[2 * depth - 2] = start;
      keys[2 * depth - 1] = end;
    }
  }

  private void skipSpaces() {
    while (at < to && (line[at] == ' ' || line[at] == '\t')) {
      at++;
    }
  }

  Cursor value() {
    Cursor cursor = new Cursor(line, value, to);
    cursor.take('"');
    return cursor;
  }

  /** Returns the keys that lead to the value, joined by dots. */
  String path() {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < 2 * depth; i += 2) {
      path.append(i == 0 ? "" : ".");
      path.append(new String(line, keys[i], keys[i + 1] - keys[i], ISO_8859_1));
    }
    return path.toString();
  }

  boolean isAt(String path) {
    int length = depth - 1;
    for (int i = 0; i < 2 * depth; i += 2) {
      length += keys[i + 1] - keys[i];
    }
    return length == path.length() && path().equals(path);
  }
}
