/** The command that runs the benchmarks. */
@NullMarked
package dev.envbinder.benchmarks;

import org.jspecify.annotations.NullMarked;
