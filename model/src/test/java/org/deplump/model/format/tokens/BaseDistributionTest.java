package org.deplump.model.format.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaseDistributionTest {
  private static final byte END = 0x1F;
  private static final byte[] TOKEN = {'a', END, -1, END, 'z'};

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 6, 7})
  void aTokenMayHoldItsEndAndOutrunTheAllowance(int allowance) {
    EvenBytes model = new EvenBytes();
    BaseDistribution writer = new BaseDistribution(model, 0);
    BaseDistribution reader = new BaseDistribution(new EvenBytes(), 0);
    writer.open(allowance);
    reader.open(allowance);
    Encoder encoder = new Encoder();
    writer.show('x', TOKEN.length + 1);
    writer.spell(encoder, Arrays.copyOf(TOKEN, 9), TOKEN.length, 9, END);
    byte[] code = encoder.finish();
    byte[] text = new byte[9];
    reader.show('x', TOKEN.length + 1);
    int length = reader.spell(new Decoder(code, 0, code.length), text, 0, 9, END);

    assertThat(Arrays.copyOf(text, length)).isEqualTo(TOKEN);
    assertThat(model.seen()).isEqualTo(allowance);
  }
}
