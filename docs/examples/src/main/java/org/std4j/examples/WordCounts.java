package org.std4j.examples;

import static org.std4j.algorithms.Std.*;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map.Entry;
import java.util.TreeMap;
import java.util.TreeSet;
import org.std4j.adapters.IstreamRange;
import org.std4j.core.InputIterator;
import org.std4j.core.Range;
import org.std4j.hashmap.UnorderedMap;

/** Counts words, ranks them, and shows the toolkit at work on the result. */
final class WordCounts {
  private static final int RANKED = 10;
  private static final int SHOWN = 5;

  private final UnorderedMap<String, Long> counts = new UnorderedMap<>();
  private final List<Entry<String, Long>> commonest = new ArrayList<>();

  WordCounts(IstreamRange<String> words) {
    forEach(words, word -> counts.merge(word, 1L, Long::sum));

    copyN(counts.begin(), min(RANKED, counts.size()), backInserter(commonest));
    partialSortCopy(
        counts,
        range(commonest),
        Entry.<String, Long>comparingByValue(greater()).thenComparing(Entry.comparingByKey()));
  }

  void printCommonest(PrintStream out) {
    copy(
        range(commonest),
        ostreamIterator(out, System.lineSeparator(), e -> e.getValue() + " " + e.getKey()));
  }

  void printTour(PrintStream out) {
    out.println();
    out.println("Over the UnorderedMap of " + counts.size() + " different words:");
    tourTheMap(out);
    out.println();
    out.println("Over JDK collections of the commonest:");
    tourTheJdk(out);
  }

  private void tourTheMap(PrintStream out) {
    var longWord = findIf(counts, e -> e.getKey().length() >= 10);
    show(
        out,
        "findIf",
        "the first long word",
        longWord.equals(counts.end()) ? "none" : longWord.key());

    var usedOnce = findAll(counts, e -> e.getValue() == 1);
    show(out, "findAll", "how many are used once", usedOnce.size());

    var repeated = new TreeMap<String, Long>();
    removeCopyIf(counts, inserter(repeated), e -> e.getValue() == 1);
    show(out, "removeCopyIf, inserter", "the rest, in a TreeMap", firstFew(range(repeated)));

    show(out, "rbegin", "the last new words", firstFew(subrange(counts.rbegin(), counts.rend())));
  }

  private void tourTheJdk(PrintStream out) {
    var words = new ArrayList<String>();
    transform(range(commonest), backInserter(words), Entry::getKey);
    show(out, "backInserter", "in an ArrayList", words);

    var longWord = findIf(rbegin(words), rend(words), word -> word.length() > 3);
    show(
        out,
        "findIf, rbegin",
        "the last over 3 letters",
        longWord.equals(rend(words)) ? "none" : longWord.get());

    var ranks = new ArrayList<Integer>();
    transform(
        range(findAll(range(words), word -> word.length() <= 2)),
        backInserter(ranks),
        it -> it.index() + 1);
    show(out, "findAll", "ranks of those under 3", ranks);

    var sorted = new TreeSet<String>();
    removeCopyIf(range(words), inserter(sorted), word -> word.length() <= 2);
    show(out, "removeCopyIf, inserter", "the rest, in a TreeSet", sorted);

    var backwards = new ArrayDeque<String>();
    copy(moveIterator(begin(words)), moveIterator(end(words)), frontInserter(backwards));
    show(out, "moveIterator", "moved to a deque's front", backwards);
    show(out, "", "which leaves behind", words);
  }

  private static <T, I extends InputIterator<T>> List<T> firstFew(Range<T, I> range) {
    return range.stream().limit(SHOWN).toList();
  }

  private static void show(PrintStream out, String tool, String what, Object result) {
    out.printf("  %-23s %-25s %s%n", tool, what, result);
  }
}
