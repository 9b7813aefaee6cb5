// The numbers and names that set_next_line() has given to the lines of one input.
//
// A checkpoint can take marks back, and bring them back again. So each mark is kept, with the one
// that was in force before it, and those in force now are a path through that tree.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace lexgen::runtime {

struct InputName {
  std::string text;
  /// The last period of LineNumbering in which the caller was given it.
  std::uint64_t lent_in = 0;
};

class LineMarks {
 public:
  struct Mark {
    std::uint64_t line = 0;  ///< The first that it applies to, as counted in the text.
    std::uint64_t number = 0;
    std::shared_ptr<InputName> name = {};
    std::size_t parent = 0;
    std::size_t depth = 0;
    std::size_t last_child = 0;  ///< Text that is read again makes the same one again.
  };

  /// The mark that applies to a line. The one before all others changes nothing.
  const Mark& at(std::uint64_t line) const { return marks_[path_[depth_at(line)]]; }

  std::uint64_t number_of(std::uint64_t line) const {
    const Mark& mark = at(line);
    return mark.number + (line - mark.line);
  }

  /// It takes the place of those from its line on, which stay only if they `may_come_back`.
  void add(std::uint64_t line, std::uint64_t number, std::shared_ptr<InputName> name,
           bool may_come_back) {
    path_.resize(depth_at(line - 1) + 1);
    if (!may_come_back) marks_.resize(path_.size());
    const std::size_t parent = path_.back();
    const Mark& known = marks_[may_come_back ? marks_[parent].last_child : 0];
    if (known.line != line || known.number != number || known.name != name) {
      marks_[parent].last_child = marks_.size();
      marks_.push_back({line, number, std::move(name), parent, path_.size()});
    }
    path_.push_back(marks_[parent].last_child);
  }

  std::size_t save() const { return path_.back(); }

  void restore(std::size_t last) {
    path_.resize(marks_[last].depth + 1);
    for (std::size_t mark = last; mark != 0; mark = marks_[mark].parent) {
      if (path_[marks_[mark].depth] == mark) break;
      path_[marks_[mark].depth] = mark;
    }
  }

  /// For a stream, which has no checkpoints. Once the marks have doubled, it drops each for whose
  /// lines `are_held(first, end)` is false.
  template <class Test>
  void thin_out(Test are_held) {
    if (marks_.size() < next_thinning_) return;
    LineMarks kept;
    for (std::size_t i = 1; i < marks_.size(); ++i) {
      const Mark& mark = marks_[i];
      if (i + 1 == marks_.size() || are_held(mark.line, marks_[i + 1].line))
        kept.add(mark.line, mark.number, mark.name, false);
    }
    kept.next_thinning_ = 2 * kept.marks_.size();
    *this = std::move(kept);
  }

 private:
  std::size_t depth_at(std::uint64_t line) const {
    const auto is_after = [&](std::uint64_t wanted, std::size_t mark) {
      return wanted < marks_[mark].line;
    };
    const auto after = std::upper_bound(path_.begin(), path_.end(), line, is_after);
    return static_cast<std::size_t>(after - path_.begin()) - 1;
  }

  std::vector<Mark> marks_ = {Mark()};
  std::vector<std::size_t> path_ = {0};
  std::size_t next_thinning_ = 0;
};

}  // namespace lexgen::runtime
