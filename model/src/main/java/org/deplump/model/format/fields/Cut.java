package org.deplump.model.format.fields;

/** A writer's way of cutting blocks into fields. */
public interface Cut {
  /** Serves a decoder, which only joins tokens. */
  Cut NONE =
      new Cut() {
        @Override
        public Lexer lexer(byte[] data, int from, int to) {
          return new Lexer(data, to) {
            @Override
            public void scan(int start) {
              throw new IllegalStateException("a decoder cuts nothing");
            }
          };
        }
      };

  Lexer lexer(byte[] data, int from, int to);
}
