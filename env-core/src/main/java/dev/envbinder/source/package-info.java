/** Where variables come from: the process, maps, files and layers of these. */
@NullMarked
package dev.envbinder.source;

import org.jspecify.annotations.NullMarked;
