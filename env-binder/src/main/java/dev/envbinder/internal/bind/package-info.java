/** Internal: reading a config from a source, and reporting what is wrong. */
@NullMarked
package dev.envbinder.internal.bind;

import org.jspecify.annotations.NullMarked;
