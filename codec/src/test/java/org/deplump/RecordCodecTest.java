package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.deplump.support.Dictionaries.LOG;
import static org.deplump.support.Dictionaries.MESSAGES;
import static org.deplump.support.Dictionaries.PROSE;
import static org.deplump.support.Fixtures.QUICK;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deplump.model.Level;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.spec.PlainDictionary;
import org.deplump.spec.PlainRecord;
import org.deplump.support.Dictionaries;
import org.deplump.support.Fixtures;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordCodecTest {
  private static final DeplumpOptions PRIMED = QUICK.withDictionary(LOG).withOutputLimit(5000);
  private static final RecordCodec CODEC = new RecordCodec(PRIMED);
  private static final byte[] MESSAGE = MESSAGES.get(0);
  private static final byte[] RECORD = CODEC.compress(MESSAGE);

  @ParameterizedTest
  @EnumSource
  void oneReaderTakesEveryLevelWithOrWithoutTheDictionary(Level level) throws IOException {
    PlainDictionary parsed = PlainDictionary.parse(LOG.toByteArray());
    RecordCodec primed = new RecordCodec(PRIMED.withModel(level));
    RecordCodec plain = new RecordCodec(QUICK.withModel(level));
    for (byte[] message :
        List.of(new byte[0], new byte[1], MESSAGE, new byte[5000], Samples.log(3000, 1))) {
      for (RecordCodec writer : List.of(primed, plain)) {
        byte[] record = writer.compress(message);
        assertThat(CODEC.decompress(record)).isEqualTo(message);
        PlainRecord.check(record, message, parsed);
      }
    }
    assertThat(primed.compress(MESSAGE).length).isLessThan(plain.compress(MESSAGE).length * 2 / 3);
  }

  @ParameterizedTest
  @EnumSource
  void aMessageTooLongToBeUndoneLeavesNoTrace(Level level) throws IOException {
    RecordCodec codec = new RecordCodec(QUICK.withModel(level).withDictionary(LOG));
    byte[] before = codec.compress(MESSAGE);
    byte[] message = Samples.log(PrimedModel.MESSAGE_BYTES + 1, 1);

    assertThat(codec.decompress(codec.compress(message))).isEqualTo(message);
    assertThat(codec.compress(MESSAGE)).isEqualTo(before);
  }

  @Test
  void whatWouldGrowIsStoredAndNeedsNoDictionary() throws IOException {
    byte[] noise = Samples.random(300, 1);
    byte[] record = CODEC.compress(noise);

    assertThat(record).hasSize(noise.length + 5).endsWith(noise);
    assertThat(new RecordCodec(QUICK).decompress(record)).isEqualTo(noise);
    assertThat(CODEC.compress(new byte[0])).hasSize(5);
  }

  @Test
  void buffersGiveTheSameBytesAndAreConsumedOnlyOnSuccess() throws IOException {
    ByteBuffer message = within(MESSAGE);
    ByteBuffer record = within(RECORD);
    ByteBuffer damaged = within(Fixtures.flip(RECORD, 20));

    assertThat(CODEC.compress(message)).isEqualTo(ByteBuffer.wrap(RECORD));
    assertThat(CODEC.decompress(record)).isEqualTo(ByteBuffer.wrap(MESSAGE));
    assertThatThrownBy(() -> CODEC.decompress(damaged)).isInstanceOf(DamagedInputException.class);

    assertThat(message.remaining() + record.remaining()).isZero();
    assertThat(damaged.remaining()).isEqualTo(RECORD.length);
  }

  @Test
  void aMissingOrWrongDictionaryIsNamed() {
    for (DeplumpOptions options : List.of(QUICK, QUICK.withDictionary(PROSE))) {
      RecordCodec codec = new RecordCodec(options);
      var e = catchThrowableOfType(DictionaryException.class, () -> codec.decompress(RECORD));
      assertThat(e).hasMessageEndingWith("starts with " + LOG.toString().substring(0, 3));
      assertThat(e.dictionaryId()).isEqualTo(LOG.id() & 0xFFF00000);
      assertThat(e.matches(LOG)).isTrue();
      assertThat(e.matches(PROSE)).isFalse();
    }
  }

  @Test
  void aWrongDictionaryWithTheSameTagFailsTheCheck() {
    DeplumpDictionary twin =
        IntStream.range(0, 1 << 20)
            .mapToObj(seed -> Dictionaries.of(List.of(MESSAGE, Samples.random(4, seed))))
            .filter(other -> other.id() >>> 20 == LOG.id() >>> 20)
            .findFirst()
            .orElseThrow();

    assertThatThrownBy(() -> new RecordCodec(PRIMED.withDictionary(twin)).decompress(RECORD))
        .isInstanceOf(DamagedInputException.class);
  }

  @Test
  void noFlipOrCutGivesOtherBytes() {
    for (byte[] message : List.of(MESSAGE, Samples.random(8, 1))) {
      byte[] record = CODEC.compress(message);
      for (int length = 0; length < record.length; length++) {
        byte[] cut = Arrays.copyOf(record, length);
        assertThatThrownBy(() -> CODEC.decompress(cut))
            .isInstanceOf(length < 5 ? TruncatedInputException.class : DeplumpException.class);
      }
      for (int bit = 0; bit < 8 * record.length; bit++) {
        try {
          assertThat(CODEC.decompress(Fixtures.flip(record, bit))).isEqualTo(message);
          assertThat(bit / 8).as("only a code's end has slack").isGreaterThan(record.length - 3);
        } catch (DeplumpException expected) {
          // What nearly every flip gives.
        }
      }
    }
  }

  @Test
  void otherFormatsAndLaterKindsAreToldApart() {
    for (byte[] other : List.of(new byte[9], Deplump.compress(MESSAGE, QUICK), LOG.toByteArray())) {
      assertThatThrownBy(() -> CODEC.decompress(other)).isInstanceOf(ForeignInputException.class);
    }
    assertThatThrownBy(() -> CODEC.decompress(new byte[] {0x50, 0, 0, 0, 0}))
        .isInstanceOf(NewerVersionException.class)
        .hasMessageContaining("record kind 5");
  }

  @Test
  void theOutputLimitAppliesToEachRecord() throws IOException {
    RecordCodec exact = new RecordCodec(PRIMED.withOutputLimit(MESSAGE.length));
    assertThat(exact.decompress(RECORD)).isEqualTo(exact.decompress(RECORD)).isEqualTo(MESSAGE);

    int over = MESSAGE.length + 1;
    for (byte[] message : List.of(Samples.log(over, 1), Samples.random(over, 1))) {
      assertThatThrownBy(() -> exact.decompress(exact.compress(message)))
          .isInstanceOf(OutputLimitException.class);
    }
  }

  @Test
  void theMemoryLimitSaysWhatWouldDo() throws IOException {
    RecordCodec tight = new RecordCodec(PRIMED.withMemoryLimit(1000));
    var e = catchThrowableOfType(MemoryLimitException.class, () -> tight.decompress(RECORD));

    assertThat(new RecordCodec(PRIMED.withMemoryLimit(e.memoryNeeded())).decompress(RECORD))
        .isEqualTo(MESSAGE);
  }

  @Test
  void whatARecordCannotHoldIsRefused() {
    assertThatThrownBy(() -> new RecordCodec(Fixtures.model("ukn")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> CODEC.compress(new byte[RecordCodec.MAX_LENGTH + 1]))
        .isInstanceOf(IllegalArgumentException.class);
    ByteBuffer stored = ByteBuffer.allocate(RecordCodec.MAX_LENGTH + 99).put(0, (byte) 0x10);
    assertThatThrownBy(() -> new RecordCodec(QUICK).decompress(stored))
        .hasMessageContaining("too long");
  }

  /** Returns a direct, read-only buffer with other bytes on both sides of these. */
  private static ByteBuffer within(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.allocateDirect(bytes.length + 6).put(3, bytes);
    return buffer.position(3).limit(3 + bytes.length).asReadOnlyBuffer();
  }
}
