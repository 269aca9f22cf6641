/** Writes the sources that would otherwise be written twice. */
@NullMarked
package org.std4j.codegen;

import org.jspecify.annotations.NullMarked;
