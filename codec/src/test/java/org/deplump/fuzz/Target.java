package org.deplump.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Something to fuzz. To add one, implement this and give it a name in {@link #ALL}. */
interface Target {
  Map<String, Target> ALL =
      Map.of(
          "file",
          new FileTarget(false),
          "forged-file",
          new FileTarget(true),
          "record",
          new RecordTarget(),
          "dictionary",
          new DictionaryTarget(),
          "index",
          new IndexTarget(),
          "round-trip",
          new RoundTripTarget(),
          "tokens",
          new TokenTarget(),
          "nesting",
          new NestingTarget(),
          "splices",
          new SpliceTarget(),
          "spec",
          new SpecTarget());

  /** Returns sound inputs to start from. */
  List<byte[]> seeds() throws IOException;

  /** Takes any bytes. Whatever it throws is a finding. */
  void run(byte[] input) throws Exception;
}
