/** Runs the benchmarks, keeps their results and writes the report. */
@NullMarked
package org.std4j.bench.harness;

import org.jspecify.annotations.NullMarked;
