/** The programs by which C++ programmers learn to use and extend the STL. */
@NullMarked
package org.std4j.examples.textbook;

import org.jspecify.annotations.NullMarked;
