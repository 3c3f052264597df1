package org.deplump.cli.pattern;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.deplump.search.Need;

/**
 * Reads a regular expression for the runs of plain text that every match has. It only keeps what a
 * filter has keys for, so other punctuation ends a run whatever it means. At anything that it does
 * not know for certain, it gives up and needs nothing.
 */
final class RequiredText {
  private static final int DEEPEST = 100;
  private static final String PLAIN_PUNCTUATION = "-_:";

  /** After a backslash, these stand for a class, a place or an earlier group, and take no more. */
  private static final String GNU_ESCAPES = "wWsSbB123456789";

  private static final String PERL_ESCAPES = "wWsSbBdDhHtrAzZK";

  private static final class Doubt extends Exception {
    private static final long serialVersionUID = 1;
  }

  /** How often the atom before some quantifiers must match. */
  private enum Repeat {
    ONCE,
    AT_LEAST_ONCE,
    PERHAPS_NEVER
  }

  private final String pattern;
  private final Syntax syntax;
  private final boolean ignoresCase;
  private int at;
  private int depth;

  private RequiredText(String pattern, Syntax syntax, boolean ignoresCase) {
    this.pattern = pattern;
    this.syntax = syntax;
    this.ignoresCase = ignoresCase;
  }

  static Need of(String pattern, Syntax syntax, boolean ignoresCase) {
    boolean setsCase = syntax == Syntax.PERL && pattern.startsWith("(?i)");
    RequiredText reader =
        new RequiredText(
            setsCase ? pattern.substring(4) : pattern, syntax, ignoresCase || setsCase);
    try {
      Need need = reader.alternatives();
      return reader.at == reader.pattern.length() ? need : Need.NOTHING;
    } catch (Doubt e) {
      return Need.NOTHING;
    }
  }

  static Need text(String bytes, boolean ignoresCase) {
    byte[] text = bytes.getBytes(ISO_8859_1);
    return ignoresCase ? Need.textInAnyCase(text) : Need.text(text);
  }

  private Need alternatives() throws Doubt {
    List<Need> needs = new ArrayList<>();
    do {
      needs.add(sequence());
    } while (takeOperator('|'));
    return Need.anyOf(needs);
  }

  private Need sequence() throws Doubt {
    List<Need> needs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    var unused = quantifiers(); // They repeat nothing, or stand for themselves.
    while (at < pattern.length() && !seesOperator('|') && !seesOperator(')')) {
      String plain = plainCharacter();
      Need other = plain.isEmpty() ? otherAtom() : Need.NOTHING;
      Repeat repeat = quantifiers();
      if (repeat != Repeat.PERHAPS_NEVER) {
        run.append(plain);
        needs.add(other);
      }
      if (plain.isEmpty() || repeat != Repeat.ONCE) {
        needs.add(text(run.toString(), ignoresCase));
        run.setLength(0);
      }
    }
    needs.add(text(run.toString(), ignoresCase));
    return Need.allOf(needs);
  }

  /** Takes a character that stands for itself, with all its bytes in UTF-8; or returns nothing. */
  private String plainCharacter() {
    int start = at;
    char first = pattern.charAt(at);
    if (first == '\\'
        && (charAt(at + 1) == '.' || PLAIN_PUNCTUATION.indexOf(charAt(at + 1)) >= 0)) {
      at += 2;
      return pattern.substring(start + 1, at);
    }
    if (first > 127) {
      for (at++; (charAt(at) & 0xC0) == 0x80; at++) {}
    } else if (Character.isLetterOrDigit(first) || PLAIN_PUNCTUATION.indexOf(first) >= 0) {
      at++;
    }
    return pattern.substring(start, at);
  }

  private Need otherAtom() throws Doubt {
    if (takeOperator('(')) {
      return group();
    }
    char first = pattern.charAt(at++);
    if (first == '[') {
      passBrackets();
    } else if (first == '\\') {
      char escaped = charAt(at++);
      String known = syntax == Syntax.PERL ? PERL_ESCAPES : GNU_ESCAPES;
      require(
          escaped > 0
              && escaped < 128
              && (!Character.isLetterOrDigit(escaped) || known.indexOf(escaped) >= 0));
    }
    return Need.NOTHING;
  }

  private Need group() throws Doubt {
    require(++depth <= DEEPEST);
    boolean looksAround = false;
    if (syntax == Syntax.PERL && !take("?:")) {
      looksAround = take("?=") || take("?!") || take("?<=") || take("?<!");
      require(looksAround || (charAt(at) != '?' && charAt(at) != '*'));
    }
    Need inner = alternatives();
    require(takeOperator(')'));
    depth--;
    return looksAround ? Need.NOTHING : inner;
  }

  private void passBrackets() throws Doubt {
    take("^");
    take("]");
    while (!take("]")) {
      require(at < pattern.length() && !take("[.") && !take("[="));
      if (take("[:")) {
        while (charAt(at) >= 'a' && charAt(at) <= 'z') {
          at++;
        }
        require(take(":]"));
      } else if (pattern.charAt(at++) == '\\' && syntax == Syntax.PERL) {
        require("QEc".indexOf(charAt(at++)) < 0);
      }
    }
  }

  private Repeat quantifiers() {
    Repeat repeat = Repeat.ONCE;
    while (true) {
      int afterInterval = endOfInterval();
      boolean isOptional;
      if (afterInterval > 0) {
        char least = charAt(at + operator('{').length());
        isOptional = least < '1' || least > '9';
        at = afterInterval;
      } else if (take("*") || takeOperator('?')) {
        isOptional = true;
      } else if (takeOperator('+')) {
        isOptional = false;
      } else {
        return repeat;
      }
      repeat =
          isOptional || repeat == Repeat.PERHAPS_NEVER
              ? Repeat.PERHAPS_NEVER
              : Repeat.AT_LEAST_ONCE;
    }
  }

  /** Returns -1 unless what comes next could be read as an interval, such as {2,5}. */
  private int endOfInterval() {
    if (!seesOperator('{')) {
      return -1;
    }
    int end = at + operator('{').length();
    while ("0123456789, \t".indexOf(charAt(end)) >= 0) {
      end++;
    }
    return pattern.startsWith(operator('}'), end) ? end + operator('}').length() : -1;
  }

  private String operator(char symbol) {
    return syntax == Syntax.BASIC ? "\\" + symbol : String.valueOf(symbol);
  }

  private boolean seesOperator(char symbol) {
    return syntax == Syntax.BASIC
        ? charAt(at) == '\\' && charAt(at + 1) == symbol
        : charAt(at) == symbol;
  }

  private boolean takeOperator(char symbol) {
    return seesOperator(symbol) && take(operator(symbol));
  }

  private boolean take(String text) {
    boolean found = pattern.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private char charAt(int index) {
    return index < pattern.length() ? pattern.charAt(index) : 0;
  }

  private static void require(boolean isCertain) throws Doubt {
    if (!isCertain) {
      throw new Doubt();
    }
  }
}
