/**
 * Internal: finding a setting's text and wording what is wrong with it, for readers and binders.
 */
@NullMarked
package dev.envbinder.core.internal.lookup;

import org.jspecify.annotations.NullMarked;
