/** Internal: reading, decoding and safely replacing files. */
@NullMarked
package dev.envbinder.io;

import org.jspecify.annotations.NullMarked;
