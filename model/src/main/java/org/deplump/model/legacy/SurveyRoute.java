package org.deplump.model.legacy;

import org.deplump.model.format.rehearsal.Dialect;
import org.jspecify.annotations.Nullable;

/** The ways in which kind 3 codes a block. Their numbers are in the code. */
enum SurveyRoute {
  BYTES(0),
  COPY(1),
  WORDS(2),
  LOG(3),
  TABS(4),
  SEMICOLONS(5),
  BARS(6),
  COMMAS(7);

  private static final SurveyRoute[] BY_NUMBER = values();

  final int number;

  SurveyRoute(int number) {
    this.number = number;
  }

  static SurveyRoute of(int number) {
    return BY_NUMBER[number];
  }

  static SurveyRoute of(Dialect dialect) {
    return switch (dialect) {
      case LOG -> LOG;
      case TABS -> TABS;
      case SEMICOLONS -> SEMICOLONS;
      case BARS -> BARS;
      case COMMAS -> COMMAS;
    };
  }

  /** Returns how a route that goes to the field model cuts its lines. */
  @Nullable Dialect dialect() {
    return switch (this) {
      case BYTES, COPY, WORDS -> null;
      case LOG -> Dialect.LOG;
      case TABS -> Dialect.TABS;
      case SEMICOLONS -> Dialect.SEMICOLONS;
      case BARS -> Dialect.BARS;
      case COMMAS -> Dialect.COMMAS;
    };
  }
}
