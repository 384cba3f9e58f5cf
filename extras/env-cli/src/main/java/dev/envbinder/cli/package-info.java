/** The {@code envbinder} command. */
@NullMarked
package dev.envbinder.cli;

import org.jspecify.annotations.NullMarked;
