/** The vocabulary of the library: sources of text, their origins, and problems. */
@NullMarked
package dev.envbinder.core;

import org.jspecify.annotations.NullMarked;
