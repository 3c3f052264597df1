package org.deplump.model.survey;

/** The ways in which kind 3 codes a block. Their numbers are in the code. */
public enum SurveyRoute {
  BYTES(0),
  COPY(1),
  WORDS(2),
  LOG(3),
  TABS(4),
  SEMICOLONS(5),
  BARS(6),
  COMMAS(7);

  private static final SurveyRoute[] BY_NUMBER = values();

  public final int number;

  SurveyRoute(int number) {
    this.number = number;
  }

  public static SurveyRoute of(int number) {
    return BY_NUMBER[number];
  }
}
