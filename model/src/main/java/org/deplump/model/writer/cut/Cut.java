package org.deplump.model.writer.cut;

import org.deplump.model.format.fields.FieldSource;

/** A way of cutting blocks into fields. */
public interface Cut extends FieldSource.Factory {
  /** For a choice that has no fields. */
  Cut NONE =
      new Cut() {
        @Override
        public Lexer lexer(byte[] data, int from, int to) {
          throw new IllegalStateException("this route has no fields");
        }
      };

  @Override
  Lexer lexer(byte[] data, int from, int to);
}
