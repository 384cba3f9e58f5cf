/**
 * What generated binders call. It is as permanent as the API, but not meant for hand-written code.
 */
@NullMarked
package dev.envbinder.spi;

import org.jspecify.annotations.NullMarked;
