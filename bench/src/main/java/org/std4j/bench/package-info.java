/**
 * The benchmarks, and the few types that define one. Start at {@link org.std4j.bench.Comparison}.
 */
@NullMarked
package org.std4j.bench;

import org.jspecify.annotations.NullMarked;
