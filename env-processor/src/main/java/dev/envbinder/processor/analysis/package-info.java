/** Reads elements into the model, and reports what is wrong with them. */
@NullMarked
package dev.envbinder.processor.analysis;

import org.jspecify.annotations.NullMarked;
