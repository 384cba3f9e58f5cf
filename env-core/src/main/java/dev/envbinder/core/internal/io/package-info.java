/** Internal: reading, decoding and safely replacing files. */
@NullMarked
package dev.envbinder.core.internal.io;

import org.jspecify.annotations.NullMarked;
