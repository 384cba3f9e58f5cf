package dev.envbinder.core.internal.source;

import dev.envbinder.core.Source;

/**
 * A source whose snapshot is cheap, and equal to the one before while nothing has changed. So what
 * was worked out from it can be kept between the reads of a live stack.
 */
public interface SteadySource extends Source {}
