package org.std4j.bench;

import static org.std4j.algorithms.Std.accumulate;
import static org.std4j.algorithms.Std.begin;
import static org.std4j.algorithms.Std.copy;
import static org.std4j.algorithms.Std.copyIf;
import static org.std4j.algorithms.Std.countIf;
import static org.std4j.algorithms.Std.findIf;
import static org.std4j.algorithms.Std.minElement;
import static org.std4j.algorithms.Std.range;
import static org.std4j.algorithms.Std.removeCopyIf;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;

/** The scans over an {@code int[]}. std4j and the loop copy into an existing array. */
final class IntScans {
  private IntScans() {}

  static List<Scans<int[]>> all() {
    return List.of(
        finding(), counting(), copying(), filtering(), removing(), summing(), minimising());
  }

  static Scans<int[]> counting() {
    return new Scans<>(
        "countIf",
        (in, out) -> countIf(range(in), x -> (x & 1) == 0),
        (in, out) -> {
          int count = 0;
          for (int x : in) {
            if ((x & 1) == 0) {
              count++;
            }
          }
          return count;
        },
        (in, out) -> Arrays.stream(in).filter(x -> (x & 1) == 0).count());
  }

  private static Scans<int[]> finding() {
    return new Scans<>(
        "findIf",
        Scans::endNegative,
        (in, out) -> findIf(range(in), x -> x < 0).get(),
        (in, out) -> {
          for (int x : in) {
            if (x < 0) {
              return x;
            }
          }
          throw new NoSuchElementException();
        },
        (in, out) -> Arrays.stream(in).filter(x -> x < 0).findFirst().orElseThrow());
  }

  static Scans<int[]> copying() {
    return new Scans<>(
        "copy",
        (in, out) -> out.wrote(copy(range(in), begin(out.array)).index()),
        (in, out) -> {
          int[] result = out.array;
          for (int i = 0; i < in.length; i++) {
            result[i] = in[i];
          }
          return out.wrote(in.length);
        },
        (in, out) -> out.keep(Arrays.stream(in).toArray()));
  }

  private static Scans<int[]> filtering() {
    return new Scans<>(
        "copyIf",
        (in, out) -> out.wrote(copyIf(range(in), begin(out.array), x -> (x & 1) == 0).index()),
        (in, out) -> {
          int[] result = out.array;
          int count = 0;
          for (int x : in) {
            if ((x & 1) == 0) {
              result[count++] = x;
            }
          }
          return out.wrote(count);
        },
        (in, out) -> out.keep(Arrays.stream(in).filter(x -> (x & 1) == 0).toArray()));
  }

  private static Scans<int[]> removing() {
    return new Scans<>(
        "removeCopyIf",
        (in, out) ->
            out.wrote(removeCopyIf(range(in), begin(out.array), x -> (x & 63) == 0).index()),
        (in, out) -> {
          int[] result = out.array;
          int count = 0;
          for (int x : in) {
            if ((x & 63) != 0) {
              result[count++] = x;
            }
          }
          return out.wrote(count);
        },
        (in, out) -> out.keep(Arrays.stream(in).filter(x -> (x & 63) != 0).toArray()));
  }

  static Scans<int[]> summing() {
    return new Scans<>(
        "accumulate",
        (in, out) -> accumulate(range(in), 0L),
        (in, out) -> {
          long sum = 0;
          for (int x : in) {
            sum += x;
          }
          return sum;
        },
        (in, out) -> Arrays.stream(in).asLongStream().sum());
  }

  private static Scans<int[]> minimising() {
    return new Scans<>(
        "minElement",
        (in, out) -> minElement(range(in)).get(),
        (in, out) -> {
          int position = 0;
          int least = in[0];
          for (int i = 1; i < in.length; i++) {
            if (in[i] < least) {
              least = in[i];
              position = i;
            }
          }
          return in[position];
        },
        (in, out) -> Arrays.stream(in).min().orElseThrow());
  }
}
