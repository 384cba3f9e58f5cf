/** Measurements in fresh JVMs. */
@NullMarked
package dev.envbinder.benchmarks.cold;

import org.jspecify.annotations.NullMarked;
