/** Says who may use an output: never more people than could use what it was made from. */
package org.deplump.cli.rights;
