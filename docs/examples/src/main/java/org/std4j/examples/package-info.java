/** The demo that {@code mvn -q -Pdemo} runs. */
@NullMarked
package org.std4j.examples;

import org.jspecify.annotations.NullMarked;
