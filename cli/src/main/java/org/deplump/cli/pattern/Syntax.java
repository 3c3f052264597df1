package org.deplump.cli.pattern;

import java.util.ArrayList;
import java.util.List;
import org.deplump.search.Need;

/** grep's kinds of pattern. */
public enum Syntax {
  FIXED,
  BASIC,
  EXTENDED,
  PERL;

  /** Returns what a line needs to match any of some patterns, given as one character a byte. */
  public Need needOf(List<String> patterns, boolean ignoresCase) {
    List<Need> needs = new ArrayList<>();
    for (String pattern : patterns) {
      needs.add(
          this == FIXED
              ? RequiredText.text(pattern, ignoresCase)
              : RequiredText.of(pattern, this, ignoresCase));
    }
    return Need.anyOf(needs);
  }
}
