/** Markdown tables. */
@NullMarked
package dev.envbinder.benchmarks.report;

import org.jspecify.annotations.NullMarked;
