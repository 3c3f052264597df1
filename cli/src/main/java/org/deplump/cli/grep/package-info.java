/** The half of {@code dplgrep} that reads its arguments and restores. The script runs grep. */
package org.deplump.cli.grep;
