/** The models. Package {@code org.deplump.model} is public API; the rest serves the codec. */
@org.jspecify.annotations.NullMarked
module org.deplump.model {
  requires static org.jspecify;
  requires transitive org.deplump.arith;

  exports org.deplump.model;
  exports org.deplump.model.catalog to
      org.deplump.codec;
  exports org.deplump.model.format.core to
      org.deplump.codec;
  exports org.deplump.model.trainer to
      org.deplump.codec;
  exports org.deplump.model.format.comparison.textbook to
      org.deplump.codec;
}
