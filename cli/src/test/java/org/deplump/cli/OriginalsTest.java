package org.deplump.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.cli.Packers.archive;
import static org.deplump.cli.Packers.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.deplump.Deplump;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What dplcat, dplgrep, train and score take for an input's original. */
class OriginalsTest extends InFolder {
  private static final byte[] SKIPPABLE = hex("5f2a4d1802000000ffff");

  private static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private Outcome dplcat(String name, byte[] content) throws IOException {
    return deplump("-dcf", file(name, content));
  }

  private Outcome searched(String name, byte[] content) throws IOException {
    return deplump("-dcf", "--every-layer", file(name, content));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "xz", "bz2", "zst", "lz4", "lzma", "sz", "zz"})
  void everyMemberIsReadWithNoFlag(String suffix) throws IOException {
    byte[] packed = pack(suffix, TEXT, OTHER);
    byte[] both = concat(TEXT, OTHER);
    assertThat(dplcat("a." + suffix + ".1", packed).succeeds().out).isEqualTo(both);
    if (!suffix.equals("zz")) {
      assertThat(piping(packed, "-dcf").succeeds().out).isEqualTo(both);
    }
    dplcat("cut." + suffix, Arrays.copyOf(packed, packed.length - 9)).fails("cut." + suffix);
    dplcat("junk." + suffix, concat(packed, TEXT)).fails("junk." + suffix);
  }

  @Test
  void whatCompressWroteIsRead() {
    assertThat(piping(hex("1f9d9061c42800"), "-dcf").succeeds().text()).isEqualTo("ab\n");
  }

  @Test
  void lz4MayHaveSkippableFramesAnywhere() throws IOException {
    byte[] packed = concat(concat(SKIPPABLE, pack("lz4", TEXT)), SKIPPABLE);
    assertThat(piping(packed, "-dcf").succeeds().out).isEqualTo(TEXT);
  }

  @Test
  void lzmaKeepsToTheMemoryLimit() throws IOException {
    piping(pack("lzma", TEXT), "-dcf", "--memory-limit=1M").fails("lzma", "needs more than");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dpl", "gz", "xz", "bz2", "zst", "lz4", "sz"})
  void aDamagedFirstByteIsAnErrorUnderAnyName(String suffix) throws IOException {
    byte[] packed = suffix.equals("dpl") ? Deplump.compress(TEXT) : pack(suffix, TEXT);
    packed[0] ^= 1;
    assertThat(dplcat("a." + suffix + ".1", packed).fails("a." + suffix).out).isEmpty();
    assertThat(piping(packed, "-dcf").fails("standard input").out).isEmpty();
    assertThat(searched("b." + suffix + ".dpl", Deplump.compress(packed)).fails("b." + suffix).out)
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.br, 1b2f00f8a5, brotli",
    "A.BR-20260101, 0b028068690a03, brotli",
    "a, 02214c180400, legacy lz4",
    "a, 4c5a4950010c00, lzip",
    "a, 894c5a4f000d0a1a0a, lzop",
    "a, 526172211a070100, rar"
  })
  void aFormatThatIsNotReadIsNamed(String name, String start, String format) throws IOException {
    assertThat(dplcat(name, hex(start)).fails("holds " + format + " data").out).isEmpty();
    searched(name + ".gz", pack("gz", hex(start))).fails("holds " + format + " data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*M\030\0\0\0\0",
        "P*M\030 is no frame\n",
        "_*M\030\n",
        "BZh91AY&SY starts a block",
        "PK\003\004 starts a zip\n",
        "BZ3v1\n",
        "LZIP\n",
        "\344\360\354 is Latin-1\n",
        "]\0\0\0\n\0\0\0a\0\0\0b\0\0\0"
      })
  void textThatStartsLikeAFormatIsText(String text) throws IOException {
    assertThat(searched("a", bytes(text)).succeeds().out).isEqualTo(bytes(text));
    assertThat(searched("a.dpl", Deplump.compress(bytes(text))).succeeds().out)
        .isEqualTo(bytes(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"example.com.br", "a.zip", "a.Z.1", "a.lz4", "a.gz"})
  void textThatIsNamedLikeAFormatIsText(String name) throws IOException {
    if (!name.endsWith(".gz")) {
      assertThat(searched(name, TEXT).succeeds().out).isEqualTo(TEXT);
    }
    assertThat(searched(name + ".dpl", Deplump.compress(TEXT)).succeeds().out).isEqualTo(TEXT);
  }

  @ParameterizedTest
  @CsvSource({
    "a.zst, 28b52ffd0358e7634f0e4900006c696e65203120780a",
    "a.zz, 78bb00620062030000000001"
  })
  void anotherProgramsDictionaryIsNotTakenForDamage(String name, String content)
      throws IOException {
    assertThat(dplcat(name, hex(content)).fails("needs a dictionary").err)
        .doesNotContain("damaged");
  }

  @Test
  void aGzipExtraFieldMayHoldAnything() throws IOException {
    byte[] plain = pack("gz", TEXT);
    byte[] header = concat(Arrays.copyOf(plain, 10), bytes("\011\0free-form"));
    header[3] |= 4;
    byte[] member = concat(header, Arrays.copyOfRange(plain, 10, plain.length));
    assertThat(dplcat("a.gz", concat(member, member)).succeeds().out).isEqualTo(concat(TEXT, TEXT));
    dplcat("cut.gz", Arrays.copyOf(member, 15)).fails("truncated");
  }

  @Test
  void dplcatTakesOffOneLayerAndASearchUpToEight() throws IOException {
    byte[] gzip = pack("gz", TEXT);
    assertThat(dplcat("x.gz.dpl", Deplump.compress(gzip)).succeeds().out).isEqualTo(gzip);

    byte[] packed = Deplump.compress(Deplump.compress(gzip));
    for (String suffix : new String[] {"zst", "lz4", "bz2", "gz"}) {
      packed = pack(suffix, packed);
    }
    packed = archive("zip", packed);
    assertThat(searched("eight", packed).succeeds().out).isEqualTo(TEXT);
    searched("nine", pack("gz", packed)).fails("gzip data under 8 layers");
  }

  @Test
  void recoveryGoesOnInsideAndOutsideOtherLayers() throws IOException {
    byte[] member = Deplump.compress(pack("gz", TEXT));
    Path crashed = file("a", pack("xz", concat(Arrays.copyOf(member, 20), member)));
    Outcome outcome = deplump("-dcf", "--every-layer", "--recover", crashed);
    assertThat(outcome.out).isEqualTo(TEXT);
    assertThat(outcome.err).contains("a: lost");
    assertThat(outcome.status).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "7z"})
  void anArchiveGivesAllItsFilesAndASearchKeepsTheirLinesApart(String kind) throws IOException {
    byte[] gzip = pack("gz", bytes("two\n"));
    byte[] packed = archive(kind, bytes("one"), new byte[0], gzip, bytes("three"));
    assertThat(piping(packed, "-dcf").succeeds().out)
        .isEqualTo(concat(concat(bytes("one"), gzip), bytes("three")));
    assertThat(searched("a", packed).succeeds().text()).isEqualTo("one\ntwo\nthree");

    byte[] oneIsBad = archive(kind, hex("4c5a4950010c00"), TEXT);
    assertThat(searched("b", oneIsBad).fails("b: file0: holds lzip").out).isEqualTo(TEXT);
  }

  @Test
  void aSearchReadsTheCompressedFilesInATarAndLeavesTheRest() throws IOException {
    byte[] plain = Packers.tar(TEXT, new byte[0], OTHER);
    assertThat(searched("a", plain).succeeds().out).isEqualTo(plain);
    byte[] cut = Arrays.copyOf(plain, 700);
    assertThat(searched("b", cut).succeeds().out).isEqualTo(cut);

    byte[] mixed = Packers.tar(pack("gz", TEXT), bytes("plain"), Deplump.compress(OTHER));
    assertThat(searched("c.tar.dpl", Deplump.compress(mixed)).succeeds().out)
        .containsSequence(TEXT)
        .containsSequence(bytes("plain"))
        .containsSequence(OTHER);
    assertThat(dplcat("c.tar", mixed).succeeds().out).isEqualTo(mixed);
    assertThat(deplump("score", "-1", path("c.tar")).succeeds().text())
        .contains(" " + mixed.length + " ");
  }

  @Test
  void aBadFileInATarIsNamedAndHidesNoOther() throws IOException {
    byte[] cut = Arrays.copyOf(pack("gz", TEXT), 500);
    byte[] tar = Packers.tar(cut, hex("4c5a4950010c00"), pack("xz", OTHER));
    assertThat(searched("a", tar).fails("a: file0: truncated").out).containsSequence(OTHER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zip", "7z"})
  void noDamageToAnArchivePassesForTheWhole(String kind) throws IOException {
    byte[] first = Samples.random(20, 1);
    byte[] sound = archive(kind, first, first);
    byte[] headless = sound.clone();
    headless[0] ^= 1;
    assertThat(piping(headless, "-dcf").out).isIn(new byte[0], concat(first, first));
    for (int at = 2; at < sound.length; at += 3) {
      dplcat("a." + kind, Arrays.copyOf(sound, Math.max(at, 8))).fails("a." + kind);
      byte[] damaged = sound.clone();
      damaged[at] ^= 2;
      Outcome outcome = dplcat("a." + kind, damaged);
      if (outcome.status == 0) {
        assertThat(outcome.out).as("at %d", at).isEqualTo(concat(first, first));
      } else {
        outcome.fails("a." + kind);
      }
    }
  }

  @Test
  void trainAndScoreWorkOnTheOriginals() throws IOException {
    Path plain = file("a", OTHER);
    byte[] dictionary = deplump("train", "-q", "--lines", "-o-", plain).succeeds().out;
    String score = piping(OTHER, "score", "--json", "-").succeeds().text();
    byte[] zstd = pack("zst", OTHER);
    for (byte[] packed : new byte[][] {Deplump.compress(OTHER), zstd, Deplump.compress(zstd)}) {
      assertThat(deplump("train", "-q", "--lines", "-o-", file("b", packed)).succeeds().out)
          .isEqualTo(dictionary);
      assertThat(piping(packed, "score", "--json", "-").succeeds().text()).isEqualTo(score);
    }

    Path cut = file("cut.zst", Arrays.copyOf(zstd, 50));
    deplump("train", "-o", path("none"), plain, cut).fails("cut.zst: truncated");
    assertThat(path("none")).doesNotExist();
    deplump("score", "--json", cut).fails("cut.zst: truncated");
  }

  @Test
  void trainReadsSamplesThatNeedADictionaryAndKeepsThat() throws IOException {
    byte[] dictionary = piping(OTHER, "train", "-q", "--lines", "-o-", "-").succeeds().out;
    Path old = file("old", dictionary);
    Path sample = file("a.dpl", piping(OTHER, "-D", old).succeeds().out);

    deplump("train", "-o-", sample).fails("needs dictionary", "give it with --dictionary");
    assertThat(deplump("train", "-q", "--lines", "-o-", "--dictionary", old, sample).succeeds().out)
        .isEqualTo(dictionary);
    deplump("train", "-f", "-o", old, "-D", old, sample).fails("old");
    assertThat(Files.readAllBytes(old)).isEqualTo(dictionary);
  }
}
