/** Measurements by JMH. */
@NullMarked
package dev.envbinder.benchmarks.warm;

import org.jspecify.annotations.NullMarked;
