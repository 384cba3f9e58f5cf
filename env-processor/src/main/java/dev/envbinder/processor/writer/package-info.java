/** Writes the model as Java source. */
@NullMarked
package dev.envbinder.processor.writer;

import org.jspecify.annotations.NullMarked;
