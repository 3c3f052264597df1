package org.deplump.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Something to fuzz. To add one, implement this and give it a name in {@link #ALL}. */
interface Target {
  Map<String, Target> ALL =
      Map.ofEntries(
          Map.entry("file", new FileTarget(false)),
          Map.entry("forged-file", new FileTarget(true)),
          Map.entry("record", new RecordTarget()),
          Map.entry("dictionary", new DictionaryTarget()),
          Map.entry("index", new IndexTarget()),
          Map.entry("round-trip", new RoundTripTarget()),
          Map.entry("tokens", new TokenTarget()),
          Map.entry("nesting", new NestingTarget()),
          Map.entry("splices", new SpliceTarget()),
          Map.entry("spec", new SpecTarget()),
          Map.entry("plans", new PlanTarget()));

  /** Returns sound inputs to start from. */
  List<byte[]> seeds() throws IOException;

  /** Takes any bytes. Whatever it throws is a finding. */
  void run(byte[] input) throws Exception;
}
