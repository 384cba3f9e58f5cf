/** A config of production size, bound from YAML and a secrets directory. */
@NullMarked
package dev.envbinder.samples.production;

import org.jspecify.annotations.NullMarked;
