/** Line-by-line ports of the C++ programs in {@code src/main/cpp}. */
@NullMarked
package org.std4j.examples.ports;

import org.jspecify.annotations.NullMarked;
