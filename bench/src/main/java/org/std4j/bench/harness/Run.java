package org.std4j.bench.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.std4j.bench.Comparison;
import org.std4j.bench.Contender;

/** Measures the chosen comparisons one after another, and shows its progress. */
final class Run {
  private final Options options;
  private final List<Jdk> jdks;
  private final JmhRunner jmh;
  private final TwinRunner twins;
  private final Results results;
  private final List<String> failures = new ArrayList<>();
  private final long start = System.nanoTime();

  Run(Options options, List<Jdk> jdks, TwinRunner twins, Results results) {
    this.options = options;
    this.jdks = jdks;
    this.jmh = new JmhRunner(options);
    this.twins = twins;
    this.results = results;
  }

  /** Measures the contenders of one JDK back to back, so that they meet the same conditions. */
  void measure(Comparison comparison, int number, int total) {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    System.out.printf(
        "[%d/%d, %d:%02d] %s%n",
        number, total, elapsed.toMinutes(), elapsed.toSecondsPart(), comparison);
    List<Contender> chosen =
        comparison.contenders().stream()
            .filter(each -> options.only.matcher(each.name()).find())
            .toList();
    for (Jdk jdk : jdks) {
      for (Contender contender : chosen) {
        if (contender instanceof Contender.Java) {
          keep(
              Results.platform(jdk.release()),
              comparison,
              jmh.measure(comparison, contender.name(), jdk));
        }
      }
    }
    for (Contender contender : chosen) {
      if (contender instanceof Contender.Twin twin && twins.hasCompiler()) {
        keep(
            Results.CPP, comparison, twins.measure(comparison, twin, options.schedule(comparison)));
      }
    }
  }

  /** Returns what went wrong so far. A peer that runs out of memory is a finding, not a fault. */
  List<String> failures() {
    return failures;
  }

  private void keep(String platform, Comparison comparison, Result result) {
    results.put(platform, result);
    String contender = Match.plain(result.contender());
    String outcome =
        result
            .cost(comparison)
            .map(Estimate::toString)
            .or(() -> result.field("failure"))
            .orElse("");
    System.out.printf("    %-6s %-30s %s%n", platform, contender, outcome);
    result
        .field("failure")
        .filter(
            cause -> contender.equals(Comparison.STD4J) || !cause.equals(JmhRunner.OUT_OF_MEMORY))
        .ifPresent(
            cause ->
                failures.add(comparison + ", " + contender + " on " + platform + ": " + cause));
  }
}
