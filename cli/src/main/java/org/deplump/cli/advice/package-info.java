/** What to tell a user who lacks memory, or has a damaged file. */
package org.deplump.cli.advice;
