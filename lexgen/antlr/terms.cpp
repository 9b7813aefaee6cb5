#include "lexgen/antlr/terms.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace lexgen::antlr {

Terms::Terms(const Limits& limits)
    : limits_(limits),
      terms_{{.size = 0},
             {.shape = Shape::Empty, .matches_empty = true},
             {.shape = Shape::InputEnd, .has_input_end = true}} {}

TermId Terms::unwrapped(TermId id) const {
  while ((*this)[id].shape == Shape::Definition) id = (*this)[id].left;
  return id;
}

TermId Terms::atom(Atom atom) {
  std::uint64_t size = 2 * atom.length() + atom.ranges.size();
  for (const Property& property : atom.properties) size += property.members.ranges().size();
  spend(size);
  for (std::size_t place = 0; place < atom.length(); ++place) {
    if (atom.members(place).ranges().empty()) return TermId::Nothing;
  }
  atoms_.push_back(std::move(atom));
  const auto index = static_cast<std::uint32_t>(atoms_.size() - 1);
  return add({.shape = Shape::Atom, .index = index, .size = size});
}

TermId Terms::reference(std::string name) {
  names_.push_back(std::move(name));
  return add({.shape = Shape::Reference, .index = static_cast<std::uint32_t>(names_.size() - 1)});
}

TermId Terms::definition(std::string name, TermId body, bool is_inner_level) {
  if (body == TermId::Nothing) return body;
  spend(name.size());
  names_.push_back(std::move(name));
  return add({.shape = Shape::Definition,
              .left = body,
              .index = static_cast<std::uint32_t>(names_.size() - 1),
              .matches_empty = (*this)[body].matches_empty,
              .has_inner_level = is_inner_level});
}

TermId Terms::repeat(TermId body, char symbol, bool is_lazy) {
  if (body == TermId::Nothing && symbol == '+') return body;
  if (body == TermId::Nothing || body == TermId::Empty) return TermId::Empty;
  return add({.shape = Shape::Repeat,
              .left = body,
              .symbol = symbol,
              .is_lazy = is_lazy,
              .matches_empty = symbol != '+' || (*this)[body].matches_empty});
}

TermId Terms::sequence(TermId first, TermId second) {
  if (first == TermId::Nothing || second == TermId::Empty) return first;
  if (second == TermId::Nothing || first == TermId::Empty) return second;
  return add({.shape = Shape::Sequence,
              .left = first,
              .right = second,
              .matches_empty = (*this)[first].matches_empty && (*this)[second].matches_empty});
}

TermId Terms::choice(TermId first, TermId second) {
  if (first == TermId::Nothing || first == second) return second;
  if (second == TermId::Nothing) return first;
  if (second == TermId::Empty) return repeat(first, '?');
  return add({.shape = Shape::Choice,
              .left = first,
              .right = second,
              .matches_empty = (*this)[first].matches_empty || (*this)[second].matches_empty});
}

TermId Terms::add(Term term) {
  constexpr std::uint64_t kLargestSize = std::uint64_t{1} << 40U;
  spend(1);
  const Term& left = (*this)[term.left];
  const Term& right = (*this)[term.right];
  term.has_input_end = left.has_input_end || right.has_input_end;
  term.has_lazy_repeat = term.is_lazy || left.has_lazy_repeat || right.has_lazy_repeat;
  term.has_inner_level |= left.has_inner_level || right.has_inner_level;
  term.size = std::min(term.size + left.size + right.size, kLargestSize);
  terms_.push_back(term);
  return make_id<TermId>(terms_.size() - 1);
}

TermId Terms::rewritten(TermId root, const std::function<TermId(TermId, TermId)>& change) {
  std::unordered_map<TermId, TermId> done = {{TermId::Nothing, TermId::Nothing}};
  for (const TermId id : parts({root})) {
    const Term term = (*this)[id];
    const TermId left = done.at(term.left);
    const TermId right = done.at(term.right);
    const auto rebuilt = [&] {
      if (left == term.left && right == term.right) return id;
      if (term.shape == Shape::Definition) return left;  // The name stands for the old body.
      if (term.shape == Shape::Repeat) return repeat(left, term.symbol, term.is_lazy);
      return term.shape == Shape::Sequence ? sequence(left, right) : choice(left, right);
    };
    done[id] = change(id, rebuilt());
  }
  return done.at(root);
}

std::vector<TermId> Terms::parts(std::vector<TermId> roots) {
  std::unordered_set<TermId> seen = {TermId::Nothing};
  std::vector<TermId> found;
  while (!roots.empty()) {
    const TermId id = roots.back();
    roots.pop_back();
    if (!seen.insert(id).second) continue;
    found.push_back(id);
    roots.insert(roots.end(), {(*this)[id].left, (*this)[id].right});
  }
  spend(found.size());
  std::ranges::sort(found);
  return found;
}

std::vector<TermId> Terms::operands(TermId root, Shape chain) const {
  std::vector<TermId> found;
  for (; (*this)[root].shape == chain; root = (*this)[root].left) {
    found.push_back((*this)[root].right);
  }
  found.push_back(root);
  std::ranges::reverse(found);
  return found;
}

void Terms::spend(std::uint64_t nodes) {
  spent_ += nodes;
  if (spent_ <= limits_.max_expansion) return;
  throw SpecError(place_, over_limit("this takes the size of the grammar's rules",
                                     limits_.max_expansion, "--max-expansion"));
}

namespace {

Division joined_division(Terms& terms, const Term& term, const Division& left,
                         const Division& right) {
  Division whole = left;
  whole.has_marker = true;
  whole.markers_are_last = left.markers_are_last && right.markers_are_last;
  whole.is_lazy = term.is_lazy || left.is_lazy || right.is_lazy;
  if (term.shape == Shape::Repeat) {
    whole.unmarked = terms.repeat(left.unmarked, term.symbol, term.is_lazy);
    whole.needs_no_text = left.needs_no_text || term.symbol != '+';
    if (term.symbol == '?') return whole;
    whole.leading = terms.sequence(terms.repeat(left.unmarked, '*', term.is_lazy), left.leading);
    whole.markers_are_last = false;
  } else if (term.shape == Shape::Sequence) {
    whole.unmarked = terms.sequence(left.unmarked, right.unmarked);
    whole.leading = terms.choice(right.needs_no_text ? left.leading : TermId::Nothing,
                                 terms.sequence(left.unmarked, right.leading));
    whole.needs_no_text = left.needs_no_text && right.needs_no_text;
    whole.markers_are_last = whole.markers_are_last && !left.has_marker;
  } else if (term.shape == Shape::Choice) {
    whole.unmarked = terms.choice(left.unmarked, right.unmarked);
    whole.leading = terms.choice(left.leading, right.leading);
    whole.needs_no_text = left.needs_no_text || right.needs_no_text;
  }
  return whole;
}

}  // namespace

Division divide(Terms& terms, TermId root, const std::function<bool(TermId)>& is_marker) {
  std::unordered_map<TermId, Division> done = {{TermId::Nothing, {}}};
  for (const TermId id : terms.parts({root})) {
    const Term term = terms[id];
    const Division left = done.at(term.left);
    const Division right = done.at(term.right);
    if (is_marker(id)) {
      done[id] = {.leading = TermId::Empty, .has_marker = true, .needs_no_text = true};
    } else if (left.has_marker || right.has_marker) {
      done[id] = joined_division(terms, term, left, right);
    } else {
      done[id] = {.unmarked = id, .needs_no_text = term.matches_empty};
    }
  }
  return done.at(root);
}

Division divide_at_input_end(Terms& terms, TermId root) {
  if (!terms[root].has_input_end) return {.unmarked = root};
  return divide(terms, root, [](TermId id) { return id == TermId::InputEnd; });
}

}  // namespace lexgen::antlr
