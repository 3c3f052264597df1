/**
 * Finds a plan for each column of a sample. Counts draw up a shortlist, and the real coders try its
 * leaders.
 *
 * <pre>
 * Planner          shares the work among the columns
 * ColumnPlanner    whether values are kept as tokens, or coded as numbers each time
 * StyleSurvey      which bytes of a value are its number, or with IdSurvey its random letters
 * CostWatch        which columns need a new plan
 * SymbolPlanner    what guesses a token, and how a known one is picked
 * EstimateSearch   what a number is estimated from
 * NumberPlanner    how its difference is coded
 * </pre>
 */
package org.deplump.model.writer.planning;
