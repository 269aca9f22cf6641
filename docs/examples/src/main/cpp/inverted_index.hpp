// An inverted index with boolean queries. InvertedIndex.java is its port, line by line.
//
// Each line of the input is a command:
//   add PATH      indexes a text file
//   find QUERY    lists the files that match. A query is made of words, NOT, AND, XOR, OR and
//                 brackets, with spaces between them. NOT binds tightest, and OR and XOR loosest.
//   top N         lists the N words that are in most files, ties by word
// A word is its ASCII letters and digits, in lower case.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <istream>
#include <iterator>
#include <numeric>
#include <ostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace inverted_index {

// File numbers, in rising order.
using Postings = std::vector<int>;

inline char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

inline bool is_ignored(char c) { return (c < 'a' || c > 'z') && (c < '0' || c > '9'); }

inline std::string normalize(std::string word) {
  std::transform(word.begin(), word.end(), word.begin(), to_lower);
  word.erase(std::remove_if(word.begin(), word.end(), is_ignored), word.end());
  return word;
}

struct Index {
  std::vector<std::string> names;
  std::unordered_map<std::string, Postings> postings;

  void add(const std::filesystem::path& path, std::ostream& out) {
    std::vector<std::string> words;
    std::ifstream file(path);
    if (!file) throw std::invalid_argument("cannot open " + path.string());
    std::transform(std::istream_iterator<std::string>(file), {}, std::back_inserter(words), normalize);
    std::erase_if(words, [](const std::string& word) { return word.empty(); });
    std::sort(words.begin(), words.end());
    words.erase(std::unique(words.begin(), words.end()), words.end());
    for (const auto& word : words) postings[word].push_back(static_cast<int>(names.size()));
    names.push_back(path.filename().string());
    out << names.back() << ": " << words.size() << " words\n";
  }

  void top(long long n, std::ostream& out) const {
    using Count = std::pair<std::string, int>;
    std::vector<Count> counts;
    std::transform(postings.begin(), postings.end(), std::back_inserter(counts),
                   [](const auto& entry) { return Count(entry.first, entry.second.size()); });
    auto shown = counts.begin() + std::min<long long>(n, std::ssize(counts));
    std::partial_sort(counts.begin(), shown, counts.end(), [](const Count& a, const Count& b) {
      return a.second != b.second ? a.second > b.second : a.first < b.first;
    });
    std::for_each(counts.begin(), shown, [&](const Count& c) { out << c.second << ' ' << c.first << '\n'; });
  }
};

// Evaluates a query as it parses it, by recursive descent.
class Query {
 public:
  Query(const Index& index, const std::string& text) : index_(index), tokens_(text), token_(tokens_) {}

  Postings evaluate() {
    auto result = any();
    if (token_ != end_) throw std::invalid_argument("unexpected " + *token_);
    return result;
  }

 private:
  Postings any() {
    auto left = all();
    for (bool either; (either = accept("OR")) || accept("XOR");) {
      auto right = all();
      Postings result;
      if (either) {
        std::set_union(left.begin(), left.end(), right.begin(), right.end(), std::back_inserter(result));
      } else {
        std::ranges::set_symmetric_difference(left, right, std::back_inserter(result));
      }
      left = std::move(result);
    }
    return left;
  }

  Postings all() {
    auto left = term();
    while (accept("AND")) {
      Postings result;
      std::ranges::set_intersection(left, term(), std::back_inserter(result));
      left = std::move(result);
    }
    return left;
  }

  Postings term() {
    if (accept("NOT")) {
      Postings every(index_.names.size());
      std::iota(every.begin(), every.end(), 0);
      Postings result;
      std::ranges::set_difference(every, term(), std::back_inserter(result));
      return result;
    }
    if (accept("(")) {
      auto result = any();
      if (!accept(")")) throw std::invalid_argument("expected )");
      return result;
    }
    if (token_ == end_) throw std::invalid_argument("expected a word");
    auto found = index_.postings.find(normalize(*token_));
    ++token_;
    return found == index_.postings.end() ? Postings() : found->second;
  }

  bool accept(const std::string& expected) {
    if (token_ == end_ || *token_ != expected) return false;
    ++token_;
    return true;
  }

  const Index& index_;
  std::istringstream tokens_;
  std::istream_iterator<std::string> token_;
  std::istream_iterator<std::string> end_;
};

inline void run(std::istream& in, std::ostream& out) {
  Index index;
  for (std::string line; std::getline(in, line);) {
    if (line.starts_with("add ")) {
      index.add(line.substr(4), out);
    } else if (line.starts_with("top ")) {
      index.top(std::stoll(line.substr(4)), out);
    } else if (line.starts_with("find ")) {
      auto found = Query(index, line.substr(5)).evaluate();
      out << line.substr(5) << ": ";
      std::transform(found.begin(), found.end(), std::ostream_iterator<std::string>(out, " "),
                     [&](int file) { return index.names[file]; });
      out << '(' << found.size() << ")\n";
    } else if (!line.empty()) {
      throw std::invalid_argument("unknown command " + line);
    }
  }
}

}  // namespace inverted_index
