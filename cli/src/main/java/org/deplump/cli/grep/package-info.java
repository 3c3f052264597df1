/** The half of {@code dplgrep} that restores. The script is the half that runs grep. */
package org.deplump.cli.grep;
