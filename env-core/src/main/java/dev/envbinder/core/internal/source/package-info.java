/** Internal: the plain sources that every other source and store builds on. */
@NullMarked
package dev.envbinder.core.internal.source;

import org.jspecify.annotations.NullMarked;
