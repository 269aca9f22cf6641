package org.std4j.examples.ports;

import static org.std4j.algorithms.Std.*;

import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.std4j.core.InputIterator;
import org.std4j.core.Pair;
import org.std4j.hashmap.UnorderedMap;

/**
 * An inverted index with boolean queries: the port of {@code inverted_index.hpp}, which describes
 * the input. A list of postings holds file numbers, in rising order.
 */
final class InvertedIndex {
  private InvertedIndex() {}

  private static char toLower(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
  }

  private static boolean isIgnored(char c) {
    return (c < 'a' || c > 'z') && (c < '0' || c > '9');
  }

  private static String normalize(String spelt) {
    var word = new StringBuilder(spelt);
    transform(begin(word), end(word), begin(word), InvertedIndex::toLower);
    erase(word, removeIf(begin(word), end(word), InvertedIndex::isIgnored), end(word));
    return word.toString();
  }

  private static final class Index {
    final List<String> names = new ArrayList<>();
    final UnorderedMap<String, List<Integer>> postings = new UnorderedMap<>();

    void add(Path path, PrintWriter out) {
      var words = new ArrayList<String>();
      try (var file = istream(path, word -> word)) {
        transform(file.begin(), file.end(), backInserter(words), InvertedIndex::normalize);
      }
      eraseIf(words, word -> word.isEmpty());
      sort(begin(words), end(words));
      erase(words, unique(begin(words), end(words)), end(words));
      for (var word : words) {
        postings.getOrInsert(word, ArrayList::new).add(names.size());
      }
      names.add(String.valueOf(path.getFileName()));
      out.print(names.get(names.size() - 1) + ": " + words.size() + " words\n");
    }

    void top(long n, PrintWriter out) {
      var counts = new ArrayList<Pair<String, Integer>>();
      transform(
          postings.begin(),
          postings.end(),
          backInserter(counts),
          entry -> makePair(entry.getKey(), entry.getValue().size()));
      var shown = begin(counts).plus(Math.min(n, counts.size()));
      partialSort(
          begin(counts),
          shown,
          end(counts),
          byLess(
              (a, b) ->
                  !a.second().equals(b.second())
                      ? a.second() > b.second()
                      : a.first().compareTo(b.first()) < 0));
      forEach(begin(counts), shown, c -> out.print(c.second() + " " + c.first() + "\n"));
    }
  }

  /** Evaluates a query as it parses it, by recursive descent. */
  private static final class Query {
    private final Index index;
    private final InputIterator<String> end;
    private InputIterator<String> token;

    Query(Index index, String text) {
      var tokens = istream(new StringReader(text), word -> word);
      this.index = index;
      this.token = tokens.begin();
      this.end = tokens.end();
    }

    List<Integer> evaluate() {
      var result = any();
      if (!token.equals(end)) {
        throw new IllegalArgumentException("unexpected " + token.get());
      }
      return result;
    }

    private List<Integer> any() {
      var left = all();
      for (boolean either; (either = accept("OR")) || accept("XOR"); ) {
        var right = all();
        var result = new ArrayList<Integer>();
        if (either) {
          setUnion(begin(left), end(left), begin(right), end(right), backInserter(result));
        } else {
          setSymmetricDifference(range(left), range(right), backInserter(result));
        }
        left = result;
      }
      return left;
    }

    private List<Integer> all() {
      var left = term();
      while (accept("AND")) {
        var result = new ArrayList<Integer>();
        setIntersection(range(left), range(term()), backInserter(result));
        left = result;
      }
      return left;
    }

    private List<Integer> term() {
      if (accept("NOT")) {
        var every = new int[index.names.size()];
        iota(begin(every), end(every), 0);
        var result = new ArrayList<Integer>();
        setDifference(range(every), range(term()), backInserter(result));
        return result;
      }
      if (accept("(")) {
        var result = any();
        if (!accept(")")) {
          throw new IllegalArgumentException("expected )");
        }
        return result;
      }
      if (token.equals(end)) {
        throw new IllegalArgumentException("expected a word");
      }
      var found = index.postings.find(normalize(token.get()));
      token = token.next();
      return found.equals(index.postings.end()) ? List.of() : found.value();
    }

    private boolean accept(String expected) {
      if (token.equals(end) || !token.get().equals(expected)) {
        return false;
      }
      token = token.next();
      return true;
    }
  }

  static void run(Reader in, PrintWriter out) {
    var index = new Index();
    for (String line : istreamLines(in)) {
      if (line.startsWith("add ")) {
        index.add(Path.of(line.substring(4)), out);
      } else if (line.startsWith("top ")) {
        index.top(Long.parseLong(line.substring(4)), out);
      } else if (line.startsWith("find ")) {
        var found = new Query(index, line.substring(5)).evaluate();
        out.print(line.substring(5) + ": ");
        transform(
            begin(found), end(found), ostreamIterator(out, " "), file -> index.names.get(file));
        out.print("(" + found.size() + ")\n");
      } else if (!line.isEmpty()) {
        throw new IllegalArgumentException("unknown command " + line);
      }
    }
  }
}
