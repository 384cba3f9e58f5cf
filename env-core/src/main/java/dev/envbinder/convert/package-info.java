/** Conversion between text and typed values, both ways. */
@NullMarked
package dev.envbinder.convert;

import org.jspecify.annotations.NullMarked;
