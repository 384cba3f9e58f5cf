/** Internal: JSON, YAML, properties and directories of secrets as variables. */
@NullMarked
package dev.envbinder.core.internal.document;

import org.jspecify.annotations.NullMarked;
