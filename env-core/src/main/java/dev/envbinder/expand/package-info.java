/** Expands references to variables in text, as a shell does. */
@NullMarked
package dev.envbinder.expand;

import org.jspecify.annotations.NullMarked;
