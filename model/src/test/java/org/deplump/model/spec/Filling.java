package org.deplump.model.spec;

import java.util.ArrayList;
import java.util.List;
import org.deplump.arith.Coder;

/** The text of one of the "Shapes", made from right to left. */
final class Filling {
  private static final String DIGITS = "0123456789";
  private static final String SMALL = "abcdefghijklmnopqrstuvwxyz";
  private static final String CAPITAL = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  private static final List<String> ALPHABETS =
      List.of(
          DIGITS + "abcdef",
          DIGITS + "ABCDEF",
          DIGITS + SMALL,
          DIGITS + CAPITAL,
          DIGITS + SMALL + CAPITAL,
          DIGITS + SMALL + CAPITAL + "-_",
          DIGITS + SMALL + CAPITAL + "+/");

  private final Coder in;
  private final long x;
  private final StringBuilder text = new StringBuilder();
  private long y;
  private boolean hasDigit;
  private int pads;

  Filling(Coder in, long x) {
    this.in = in;
    this.x = x;
    y = Math.abs(x) & Long.MAX_VALUE;
  }

  static boolean needsNumber(List<Byte> masks) {
    return masks.stream().anyMatch(mask -> (mask >= 1 && mask <= 8) || (mask >= 14 && mask <= 16));
  }

  List<Byte> of(List<Byte> masks) {
    for (int end = masks.size(); end > 0; ) {
      byte mask = masks.get(end - 1);
      int group = 1;
      if (mask >= 18 && mask <= 24) {
        while (group < Math.min(end, mask <= 19 ? 8 : 5) && masks.get(end - 1 - group) == mask) {
          group++;
        }
        writeLetters(ALPHABETS.get(mask - 18), group);
      } else {
        text.insert(0, writtenBy(mask));
      }
      end -= group;
    }
    List<Byte> bytes = new ArrayList<>();
    text.chars().forEach(each -> bytes.add((byte) each));
    return bytes;
  }

  private void writeLetters(String alphabet, int k) {
    long total = 1;
    for (int i = 0; i < k; i++) {
      total *= alphabet.length();
    }
    long group = Steps.flat(in, total);
    for (int i = 0; i < k; i++) {
      text.insert(0, alphabet.charAt((int) (group % alphabet.length())));
      group /= alphabet.length();
    }
  }

  private String writtenBy(byte mask) {
    return switch (mask) {
      case 1, 7 -> digit(mask == 7);
      case 2 -> all();
      case 3 -> twoDigits(take(60));
      case 4 -> twoDigits(take(24));
      case 5 -> twoDigits(take(31) + 1);
      case 6 -> twoDigits(take(12) + 1);
      case 8 -> hasDigit ? "." : "";
      case 14 -> Integer.toString(take(256));
      case 15, 16 -> String.valueOf(ALPHABETS.get(mask - 15).charAt(take(16)));
      case 17 -> text.length() < ++pads ? " " : "";
      default -> String.valueOf((char) (mask & 0xFF));
    };
  }

  private String digit(boolean dropsZero) {
    int digit = take(10);
    if (dropsZero && digit == 0 && !hasDigit) {
      return "";
    }
    hasDigit = true;
    return Integer.toString(digit);
  }

  private String all() {
    String all = (x < 0 ? "-" : "") + y;
    y = 0;
    return all;
  }

  private static String twoDigits(int value) {
    return (value < 10 ? "0" : "") + value;
  }

  private int take(int divisor) {
    int remainder = (int) (y % divisor);
    y /= divisor;
    return remainder;
  }
}
