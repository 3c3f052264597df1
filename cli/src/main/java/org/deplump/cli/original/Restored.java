package org.deplump.cli.original;

import java.io.BufferedInputStream;
import java.io.IOException;
import org.deplump.DeplumpException;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.cli.advice.RefusalAdvice;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;

/** A layer of deplump's. It explains its own refusals, before an inner layer can reword them. */
final class Restored extends BlockStream {
  private final Input input;
  private final DeplumpOptions options;
  private final DeplumpInputStream members;

  Restored(Input input, DeplumpOptions options) throws IOException {
    this.input = input;
    this.options = options;
    Input keptOpen = Input.of(input.name(), input);
    this.members = new DeplumpInputStream(new BufferedInputStream(keptOpen), options);
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    try {
      return members.read(bytes, offset, length);
    } catch (DeplumpException e) {
      throw RefusalAdvice.explain(input, e, options, /* recovers= */ false);
    }
  }

  @Override
  public void close() throws IOException {
    members.close();
  }
}
