package org.deplump.bench.corpus;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The standard corpora. Each has a folder in the checkout that describes it and holds no data. */
public enum Corpus {
  CALGARY("calgary.tar.gz"),
  CANTERBURY("cantrbry.tar.gz"),
  LINES(null),
  VARIED(null);

  private final @Nullable String archive;

  Corpus(@Nullable String archive) {
    this.archive = archive;
  }

  static Optional<Corpus> named(String name) {
    return Arrays.stream(values()).filter(corpus -> corpus.toString().equals(name)).findFirst();
  }

  /** Returns the archive's name at the corpus's home, if it has one. */
  Optional<String> archive() {
    return Optional.ofNullable(archive);
  }

  /** Returns whether it is too large to check with every model, or in both directions. */
  public boolean isLarge() {
    return this == LINES || this == VARIED;
  }

  Path manifest(Path checkout) {
    return checkout.resolve(toString()).resolve("manifest.csv");
  }

  /** Returns the sheet of figures that are cited and not measured again. */
  public Path published(Path checkout) {
    return checkout.resolve(toString()).resolve("published.csv");
  }

  /** Returns the sheet of our compressed sizes. */
  public Path sizes(Path checkout) {
    return checkout.resolve(toString()).resolve("sizes.csv");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
