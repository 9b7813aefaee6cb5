#include "tests/helpers/brute_force.hpp"

#include <algorithm>

#include "lexgen/support/utf8.hpp"

namespace lexgen::testing {
namespace {

std::optional<Utf8Character> character_at(const Ast& ast, std::string_view text,
                                          std::size_t offset) {
  if (offset == text.size()) return std::nullopt;
  if (ast.encoding == Encoding::Bytes)
    return Utf8Character{static_cast<unsigned char>(text[offset])};
  const Utf8Character character = first_character(text.substr(offset));
  if (!character.well_formed && ast.replaces_ill_formed) return Utf8Character{0xFFFD};
  return character.well_formed ? std::optional(character) : std::nullopt;
}

}  // namespace

BruteForce::BruteForce(const Ast& ast, std::string_view text)
    : ast_(ast), text_(text), left_operand_(ast.nodes.size()) {
  std::vector<std::size_t> roots;
  for (std::size_t node = 0; node < ast.nodes.size(); ++node) {
    const Op op = ast.nodes[node].op;
    if (operand_count(op) == 0) {
      roots.push_back(node);
      continue;
    }
    if (operand_count(op) == 2) roots.pop_back();
    left_operand_[node] = std::exchange(roots.back(), node);
  }
}

// NOLINTBEGIN(misc-no-recursion): the plainest form is the point of an oracle.
const BruteForce::Offsets& BruteForce::ends_of(std::size_t node, std::size_t begin) {
  const auto known = known_.find({node, begin});
  if (known != known_.end()) return known->second;
  return known_[{node, begin}] = evaluate(node, begin);
}

BruteForce::Offsets BruteForce::ends_from_any(std::size_t node, const Offsets& begins) {
  Offsets all;
  for (const std::size_t begin : begins) {
    const Offsets& some = ends_of(node, begin);
    all.insert(some.begin(), some.end());
  }
  return all;
}

BruteForce::Offsets BruteForce::evaluate(std::size_t node, std::size_t begin) {
  const Op op = ast_.nodes[node].op;
  if (op == Op::Empty) return {begin};
  if (op == Op::End) return begin == text_.size() ? Offsets{begin + 1} : Offsets();
  if (op == Op::Set) return character(ast_.nodes[node], begin);
  if (op == Op::Repeat) return repeat(node, begin);
  if (op == Op::Until) return until(node, begin);
  if (op == Op::Concatenate) return ends_from_any(node - 1, ends_of(left_operand_[node], begin));
  const auto operand = [&](std::size_t root) {
    return ast_.nodes[node].is_set_operator() ? matches_of(root, begin) : ends_of(root, begin);
  };
  Offsets left = operand(left_operand_[node]);
  const Offsets right = operand(node - 1);
  if (op == Op::Alternate) {
    left.insert(right.begin(), right.end());
  } else {
    std::erase_if(left,
                  [&](std::size_t end) { return right.contains(end) == (op == Op::Difference); });
  }
  return left;
}

BruteForce::Offsets BruteForce::repeat(std::size_t node, std::size_t begin) {
  const Node& counts = ast_.nodes[node];
  Offsets latest = {begin};
  for (std::size_t count = 0; count < counts.low; ++count) latest = ends_from_any(node - 1, latest);
  Offsets all = latest;
  for (std::size_t count = counts.low; count < counts.high && !latest.empty(); ++count) {
    latest = ends_from_any(node - 1, latest);
    std::erase_if(latest, [&](std::size_t end) { return !all.insert(end).second; });
  }
  return all;
}

BruteForce::Offsets BruteForce::until(std::size_t node, std::size_t begin) {
  Offsets found;
  while (const std::optional<Utf8Character> next = character_at(ast_, text_, begin)) {
    const Offsets some = matches_of(node - 1, begin);
    found.insert(some.begin(), some.end());
    begin += next->length;
  }
  return found.empty() ? found : Offsets{*found.begin()};
}

/// A path is dropped if a preferred one has matched while it was under way, after its lazy choice.
BruteForce::Offsets BruteForce::matches_of(std::size_t node, std::size_t begin) {
  if (std::ranges::none_of(ast_.nodes, &Node::is_lazy)) return ends_of(node, begin);
  Offsets matches;
  for (const Path path : paths_of(node, begin)) {
    const auto drops = [&](std::size_t end) {
      return path.first_lazy_choice <= end && end <= path.end;
    };
    if (std::ranges::none_of(matches, drops)) matches.insert(path.end);
  }
  return matches;
}

const BruteForce::Paths& BruteForce::paths_of(std::size_t node, std::size_t begin,
                                              std::size_t passes) {
  const auto known = known_paths_.find({node, begin, passes});
  if (known != known_paths_.end()) return known->second;
  return known_paths_[{node, begin, passes}] = ast_.nodes[node].op == Op::Repeat
                                                   ? repeat_paths(node, begin, passes)
                                                   : evaluate_paths(node, begin);
}

BruteForce::Paths BruteForce::evaluate_paths(std::size_t node, std::size_t begin) {
  const Op op = ast_.nodes[node].op;
  Paths paths;
  if (operand_count(op) == 0 || ast_.nodes[node].is_set_operator()) {
    for (const std::size_t end : ends_of(node, begin)) paths.insert(paths.begin(), {end});
  } else if (op == Op::Alternate) {
    paths = paths_of(left_operand_[node], begin);
    append(paths, {begin}, paths_of(node - 1, begin));
  } else {
    for (const Path left : paths_of(left_operand_[node], begin)) {
      append(paths, left, paths_of(node - 1, left.end));
    }
  }
  return paths;
}

/// A loop makes an empty pass only as its only one.
BruteForce::Paths BruteForce::repeat_paths(std::size_t node, std::size_t begin,
                                           std::size_t passes) {
  const Node& counts = ast_.nodes[node];
  const Paths stop = {{begin}};
  const bool may_stop = passes >= counts.low;
  const std::size_t first_loop_pass = std::max(counts.low, 1U) - 1;
  const bool loops = counts.high == kUnbounded && passes >= first_loop_pass;
  Paths longer;
  for (const Path pass : passes < counts.high ? paths_of(node - 1, begin) : Paths()) {
    if (!loops || pass.end != begin) {
      append(longer, pass, paths_of(node, pass.end, loops ? first_loop_pass + 1 : passes + 1));
    } else if (passes == first_loop_pass) {
      append(longer, pass, stop);
    }
  }
  if (!may_stop) return longer;
  const bool chooses_lazily = counts.is_lazy && passes < counts.high;
  const Path choice = chooses_lazily ? Path{begin, begin} : Path{begin};
  Paths paths;
  append(paths, choice, chooses_lazily ? stop : longer);
  append(paths, choice, chooses_lazily ? longer : stop);
  return paths;
}
// NOLINTEND(misc-no-recursion)

void BruteForce::append(Paths& paths, Path before, const Paths& continuations) {
  for (const Path next : continuations) {
    const Path whole = {next.end, std::min(before.first_lazy_choice, next.first_lazy_choice)};
    if (std::ranges::count(paths, whole) == 0) paths.push_back(whole);
  }
}

BruteForce::Offsets BruteForce::character(const Node& node, std::size_t begin) const {
  const std::optional<Utf8Character> next = character_at(ast_, text_, begin);
  if (!next) return {};
  for (const CharRange range : ast_.set(node)) {
    if (range.first <= next->value && next->value <= range.last) return {begin + next->length};
  }
  return {};
}

std::optional<std::size_t> longest_head(const Ast& head, const Ast& tail, std::string_view text,
                                        bool has_end) {
  const BruteForce::Offsets cuts = BruteForce(head, text).all_ends(0);
  BruteForce tails(tail, text);
  const auto cut = std::find_if(cuts.rbegin(), cuts.rend(), [&](std::size_t begin) {
    return tails.all_ends(begin).contains(text.size() + (has_end ? 1 : 0));
  });
  return cut == cuts.rend() ? std::nullopt : std::optional(*cut);
}

}  // namespace lexgen::testing
