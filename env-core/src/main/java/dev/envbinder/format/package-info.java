/** Internal: JSON, YAML, properties and directories of secrets as variables. */
@NullMarked
package dev.envbinder.format;

import org.jspecify.annotations.NullMarked;
