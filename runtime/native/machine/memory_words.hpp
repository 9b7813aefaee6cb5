// The words that read and change a scan's WordMemory: `push` with a group, `same`, `defer`,
// `resume` and `indent`. With them comes `else`, which has to know whether a list would fail.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "runtime/native/machine/token_queue.hpp"
#include "runtime/native/values/convert.hpp"

namespace lexgen::runtime {

/// For one match. It is a template so that a lexer without these words compiles none of it.
template <class Token>
class MemoryWords {
 public:
  MemoryWords(const Program& program, Stacks& stacks, std::uint32_t tag, const Token& match)
      : program_(program), stacks_(stacks), tag_(tag), match_(match) {}

  /// The first list that would not fail, or else the last. It changes nothing. `whole` is the match
  /// with any pieces before it.
  const Action& choose(std::string_view whole, Between between, ValueStore& values) const {
    const Action* list = &screening().action(tag_);
    while (list->does(kHasElse) && !(list->pops <= stacks_.conditions.size() && is_same(*list) &&
                                     has_value(program_, *list, whole, values, between))) {
      list = screening().after_else(*list);
    }
    return *list;
  }

  /// It holds for a list without `same`.
  bool is_same(const Action& list) const {
    if (!list.does(kTestsText)) return true;
    const WordMemory* memory = stacks_.memory.get();
    return memory != nullptr && !memory->kept.empty() &&
           *memory->kept.top().text == group(list.same_group);
  }

  /// As Stacks::apply_all(), and then `defer` and `resume`.
  bool change_conditions(const Action& list, std::uint32_t& mode) const {
    bool is_sound = true;
    for (std::uint32_t i = list.first_change; is_sound && i != list.end_change; ++i) {
      is_sound = stacks_.apply(screening(), screening().changes[i], mode);
      if (list.does(kKeepsText)) keep(copy_of(screening().kept_groups[i]));
    }
    if (list.deferred_condition != 0) {
      stacks_.own_memory().deferred.push(
          {list.deferred_condition - 1, copy_of(list.deferred_group)});
    }
    // The last one is pushed first, so the first is innermost.
    while (list.does(kResumes) && stacks_.has_deferred()) {
      const KeptText push = stacks_.memory->deferred.top();
      stacks_.own_memory().deferred.pop();
      const auto target = static_cast<std::uint32_t>(push.owner);
      stacks_.apply(screening(), kPush + kChangeVerbs * target, mode);
      keep(push.text);
    }
    return is_sound;
  }

  /// Queues the tokens that a line of this width gives.
  void indent(const Action& list, std::uint64_t width, TokenQueue& queue) const {
    const auto give = [&](std::uint32_t kind) {
      const std::size_t size = match_.text.size();
      queue.queue({kind, 0, match_.input, match_.text.substr(size), match_.offset + size});
    };
    if (width > stacks_.block_width()) {
      stacks_.own_memory().widths.push(width);
      return give(list.open_kind);
    }
    for (; stacks_.block_width() > width; stacks_.own_memory().widths.pop()) give(list.close_kind);
    if (stacks_.block_width() != width) queue.queue_error("no outer block has this indentation");
  }

 private:
  using Text = std::shared_ptr<const std::string>;

  const Screening& screening() const { return program_.screening; }

  /// The number is from 1. A group that took no part is an empty text.
  std::string_view group(std::uint32_t number) const {
    std::vector<std::size_t> marks(2 * std::size_t{screening().group_count}, kNoMark);
    program_.routines.find_groups(program_, tag_, match_.own_text(), marks.data());
    return between_marks(match_.own_text(), &marks[2 * std::size_t{number - 1}]).value_or("");
  }

  Text copy_of(std::uint32_t number) const {
    return number == 0 ? nullptr : std::make_shared<const std::string>(group(number));
  }

  void keep(const Text& text) const {
    if (text) stacks_.own_memory().kept.push({stacks_.conditions.size(), text});
  }

  const Program& program_;
  Stacks& stacks_;
  std::uint32_t tag_;
  const Token& match_;
};

}  // namespace lexgen::runtime
