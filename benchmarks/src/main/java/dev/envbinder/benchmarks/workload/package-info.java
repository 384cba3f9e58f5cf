/** Who is measured, and on what input. */
@NullMarked
package dev.envbinder.benchmarks.workload;

import org.jspecify.annotations.NullMarked;
