package org.std4j.bench;

import static org.std4j.algorithms.Std.accumulate;
import static org.std4j.algorithms.Std.backInserter;
import static org.std4j.algorithms.Std.copy;
import static org.std4j.algorithms.Std.copyIf;
import static org.std4j.algorithms.Std.countIf;
import static org.std4j.algorithms.Std.findIf;
import static org.std4j.algorithms.Std.minElement;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.removeCopyIf;
import static org.std4j.algorithms.Std.transform;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The scans over an {@code ArrayList}. std4j and the loop copy into a new list of full capacity.
 */
final class ListScans {
  private ListScans() {}

  static List<Scans<ArrayList<Integer>>> all() {
    return List.of(
        finding(),
        counting(),
        copying(),
        filtering(),
        removing(),
        summing(),
        minimising(),
        transforming());
  }

  static Scans<ArrayList<Integer>> counting() {
    return new Scans<>(
        "countIf",
        (in, out) -> countIf(range(in), x -> (x & 1) == 0),
        (in, out) -> {
          int count = 0;
          for (int i = 0; i < in.size(); i++) {
            if ((in.get(i) & 1) == 0) {
              count++;
            }
          }
          return count;
        },
        (in, out) -> in.stream().filter(x -> (x & 1) == 0).count());
  }

  private static Scans<ArrayList<Integer>> finding() {
    return new Scans<>(
        "findIf",
        Scans::endNegative,
        (in, out) -> findIf(range(in), x -> x < 0).get(),
        (in, out) -> {
          for (int i = 0; i < in.size(); i++) {
            if (in.get(i) < 0) {
              return in.get(i);
            }
          }
          throw new NoSuchElementException();
        },
        (in, out) -> in.stream().filter(x -> x < 0).findFirst().orElseThrow());
  }

  static Scans<ArrayList<Integer>> copying() {
    return new Scans<>(
        "copy",
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          copy(range(in), backInserter(result));
          return out.keep(result);
        },
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          for (int i = 0; i < in.size(); i++) {
            result.add(in.get(i));
          }
          return out.keep(result);
        },
        (in, out) -> out.keep(in.stream().toList()));
  }

  private static Scans<ArrayList<Integer>> filtering() {
    return new Scans<>(
        "copyIf",
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          copyIf(range(in), backInserter(result), x -> (x & 1) == 0);
          return out.keep(result);
        },
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          for (int i = 0; i < in.size(); i++) {
            Integer x = in.get(i);
            if ((x & 1) == 0) {
              result.add(x);
            }
          }
          return out.keep(result);
        },
        (in, out) -> out.keep(in.stream().filter(x -> (x & 1) == 0).toList()));
  }

  private static Scans<ArrayList<Integer>> removing() {
    return new Scans<>(
        "removeCopyIf",
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          removeCopyIf(range(in), backInserter(result), x -> (x & 63) == 0);
          return out.keep(result);
        },
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          for (int i = 0; i < in.size(); i++) {
            Integer x = in.get(i);
            if ((x & 63) != 0) {
              result.add(x);
            }
          }
          return out.keep(result);
        },
        (in, out) -> out.keep(in.stream().filter(x -> (x & 63) != 0).toList()));
  }

  static Scans<ArrayList<Integer>> summing() {
    return new Scans<>(
        "accumulate",
        (in, out) -> accumulate(range(in), 0L),
        (in, out) -> {
          long sum = 0;
          for (int i = 0; i < in.size(); i++) {
            sum += in.get(i);
          }
          return sum;
        },
        (in, out) -> in.stream().mapToLong(x -> x).sum());
  }

  private static Scans<ArrayList<Integer>> minimising() {
    return new Scans<>(
        "minElement",
        (in, out) -> minElement(range(in)).get(),
        (in, out) -> {
          int position = 0;
          int least = in.get(0);
          for (int i = 1; i < in.size(); i++) {
            if (in.get(i) < least) {
              least = in.get(i);
              position = i;
            }
          }
          return in.get(position);
        },
        (in, out) -> in.stream().min(Comparator.naturalOrder()).orElseThrow());
  }

  private static Scans<ArrayList<Integer>> transforming() {
    return new Scans<>(
        "transform",
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          transform(range(in), backInserter(result), x -> x >> 1);
          return out.keep(result);
        },
        (in, out) -> {
          var result = new ArrayList<Integer>(in.size());
          for (int i = 0; i < in.size(); i++) {
            result.add(in.get(i) >> 1);
          }
          return out.keep(result);
        },
        (in, out) -> out.keep(in.stream().map(x -> x >> 1).toList()));
  }
}
