/** The measured application: the same settings, loaded in each contender's way. */
@NullMarked
package dev.envbinder.benchmarks.app;

import org.jspecify.annotations.NullMarked;
