/** Internal: the grammar of {@code .env} files, and references across layers. */
@NullMarked
package dev.envbinder.core.internal.dotenv;

import org.jspecify.annotations.NullMarked;
