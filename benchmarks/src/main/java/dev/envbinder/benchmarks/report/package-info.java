/** Markdown tables and the verdicts on the targets. */
@NullMarked
package dev.envbinder.benchmarks.report;

import org.jspecify.annotations.NullMarked;
