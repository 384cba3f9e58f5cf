/** Measurements in a warm JVM. */
@NullMarked
package dev.envbinder.benchmarks.warm;

import org.jspecify.annotations.NullMarked;
