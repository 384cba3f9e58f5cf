/** Reads, edits and writes {@code .env} files. */
@NullMarked
package dev.envbinder.dotenv;

import org.jspecify.annotations.NullMarked;
