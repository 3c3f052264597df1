package org.deplump.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.BitSet;
import java.util.List;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.format.bytes.quick.QuickByteModel;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.planned.Bounds;
import org.deplump.model.format.planned.PlannedReader;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.writer.pages.Excerpt;
import org.deplump.model.writer.pages.Fields;
import org.deplump.model.writer.pages.PlannedCut;
import org.deplump.model.writer.pages.PlannedWriter;
import org.deplump.model.writer.pages.Scheme;
import org.deplump.model.writer.planning.CostWatch;
import org.deplump.model.writer.planning.Planner;
import org.deplump.model.writer.planning.Planner.Diligence;
import org.deplump.support.Fixtures;

/**
 * Drives the planner and the planned route, which a file reaches only when it is larger than a
 * fuzzer makes. The input is planned and round-tripped. Then its code is read with one byte
 * changed, and the input itself as if it were a code. The first two bytes pick the cut.
 */
record PlanTarget() implements Target {
  private static final Bounds BOUNDS = new Bounds(4);
  private static final Diligence DILIGENCE = new Diligence(1000, 200, 4, 1);

  @Override
  public List<byte[]> seeds() {
    return new NestingTarget().seeds();
  }

  @Override
  public void run(byte[] input) {
    if (input.length < 2) {
      return;
    }
    byte[] text = Fixtures.join(input, input);
    Encoder encoder = new Encoder();
    new PlannedWriter(BOUNDS, base()).code(encoder, planned(text), text, 0, text.length);
    byte[] code = encoder.finish();
    assertArrayEquals(text, read(code, text.length));

    if (code.length > 0) {
      code[Math.floorMod(input[input.length - 1], code.length)] ^= input[input.length - 2];
    }
    for (byte[] damaged : List.of(code, input)) {
      try {
        read(damaged, text.length);
      } catch (DamagedCode refused) {
        assertFalse(refused.fault().isEmpty());
      }
    }
  }

  private static PlannedCut planned(byte[] text) {
    MemoryAccount memory = MemoryAccount.current();
    Scheme scheme = new Scheme(BOUNDS, memory);
    Fields fields =
        scheme.cut(NestingTarget.cut(text), new Excerpt(text, 0, text.length, 0), memory);
    BitSet all = new BitSet();
    all.set(0, scheme.columns());
    new Planner(scheme, new CostWatch(scheme, BOUNDS), fields, BOUNDS, DILIGENCE, 1, memory)
        .plan(all);
    scheme.setPlan(0, scheme.plan(0).spelling(text[1] < 0));
    return new PlannedCut(scheme, fields);
  }

  private static byte[] read(byte[] code, int length) {
    byte[] restored = new byte[length];
    new PlannedReader(BOUNDS, base())
        .code(new Decoder(code, 0, code.length), FieldSource.NONE, restored, 0, length);
    return restored;
  }

  private static BaseDistribution base() {
    return new BaseDistribution(new QuickByteModel(QuickSettings.FAST, 10), 0);
  }
}
