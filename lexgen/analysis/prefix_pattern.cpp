// With U(r) for the unfinished matches of r, the empty one among them:
//
//   U(a) = ""    U(r|s) = U(r) | U(s)    U(rs) = U(r) | r U(s)    U(r*) = r* U(r)
//
// Concatenations are kept as lists and folded from the right, so that no part is written often.
#include "lexgen/analysis/prefix_pattern.hpp"

#include <utility>
#include <vector>

#include "lexgen/analysis/pattern_sums.hpp"
#include "lexgen/analysis/pattern_text.hpp"
#include "lexgen/support/format.hpp"

namespace lexgen {
namespace {

constexpr std::size_t kLongestPrefixPattern = 4000;

/// The empty string.
const Sum kNothing = {Product()};

struct Part {
  Sum whole;
  Sum unfinished;
  bool is_loop = false;  ///< Then `unfinished` is what follows a `whole`.
};

using Sequence = std::vector<Part>;

Sum sum_of(std::string atom, std::string repeat = "") {
  return {Product{Factor{std::move(atom), std::move(repeat)}}};
}

Sum either(Sum one, const Sum& other) {
  one.insert(one.end(), other.begin(), other.end());
  return one;
}

Product followed(const Sum& first, const Sum& second) {
  Product product = as_product(first, false);
  append_product(product, as_product(second, false));
  return product;
}

Part joined(const Sequence& parts) {
  Part rest;
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
    const bool is_last = part == parts.rbegin();
    if (part->is_loop) {
      rest.unfinished = {followed(part->whole, either(part->unfinished, rest.unfinished))};
    } else if (is_last) {
      rest.unfinished = part->unfinished;
    } else {
      rest.unfinished = either(part->unfinished, {followed(part->whole, rest.unfinished)});
    }
    rest.whole = is_last ? part->whole : Sum{followed(part->whole, rest.whole)};
  }
  return rest;
}

Sum repeated(const Sum& sum, std::uint32_t low, std::uint32_t high) {
  if (high == 0) return kNothing;
  if (high == 1) return low == 0 ? either(sum, kNothing) : sum;
  if (high == kUnbounded && low == 0) return {as_product(sum, true)};
  if (high == kUnbounded) return {followed(repeated(sum, low, low), {as_product(sum, true)})};
  const Product once = as_product(sum, false);
  if (once.empty()) return kNothing;
  const bool is_atom = once.size() == 1 && once[0].repeat.empty();
  return sum_of(is_atom ? once[0].atom : '(' + product_text(once) + ')',
                low == high ? fmt::format("{{{}}}", low) : fmt::format("{{{},{}}}", low, high));
}

Part repeated_part(const Part& once, const Node& node) {
  const Sum whole = repeated(once.whole, node.low, node.high);
  if (node.high == 0) return {whole, whole};
  if (node.high == 1) return {whole, once.unfinished};
  if (node.high == kUnbounded && node.low == 0) return {whole, once.unfinished, true};
  const std::uint32_t before_last = node.high == kUnbounded ? kUnbounded : node.high - 1;
  return {whole, {followed(repeated(once.whole, 0, before_last), once.unfinished)}};
}

Part until_part(const Part& closer) {
  const std::string text = product_text(as_product(closer.whole, false));
  return {sum_of("({until}(" + text + "))"), sum_of("((?s:.*){-}((?s:.*)" + text + "(?s:.*)))")};
}

std::size_t text_size(const Sequence& parts) {
  std::size_t size = 0;
  for (const Part& part : parts) {
    for (const Product& product : either(part.whole, part.unfinished)) {
      size += 1 + product_text(product).size();
    }
  }
  return size;
}

std::optional<Sequence> sequence_of(const Ast& ast) {
  std::vector<Sequence> stack;
  const auto pop = [&] {
    Sequence top = std::move(stack.back());
    stack.pop_back();
    return top;
  };
  for (const Node& node : ast.nodes) {
    if (node.is_lazy) return std::nullopt;
    if (node.op == Op::Empty) {
      stack.push_back({Part{kNothing, kNothing}});
    } else if (node.op == Op::End) {
      stack.push_back({Part{sum_of("{end}"), kNothing}});
    } else if (node.op == Op::Set) {
      stack.push_back({Part{sum_of(set_pattern(ast.set(node), ast.encoding)), kNothing}});
    } else if (node.op == Op::Repeat) {
      stack.push_back({repeated_part(joined(pop()), node)});
    } else if (node.op == Op::Until) {
      stack.push_back({until_part(joined(pop()))});
    } else if (node.op == Op::Concatenate) {
      const Sequence right = pop();
      stack.back().insert(stack.back().end(), right.begin(), right.end());
    } else if (node.op == Op::Alternate) {
      const Part right = joined(pop());
      const Part left = joined(pop());
      stack.push_back(
          {Part{either(left.whole, right.whole), either(left.unfinished, right.unfinished)}});
    } else {
      return std::nullopt;
    }
    if (text_size(stack.back()) > 2 * kLongestPrefixPattern) return std::nullopt;
  }
  return pop();
}

}  // namespace

std::optional<std::string> prefix_pattern(const Pattern& pattern) {
  std::optional<Sequence> parts = sequence_of(pattern.head);
  const std::optional<Sequence> tail = pattern.tail ? sequence_of(*pattern.tail) : Sequence();
  if (!parts || !tail) return std::nullopt;
  parts->insert(parts->end(), tail->begin(), tail->end());
  Sum unfinished = joined(*parts).unfinished;
  std::erase_if(unfinished, [](const Product& product) { return product.empty(); });
  std::string text = product_text(as_product(unfinished, false));
  if (text.empty() || text.size() > kLongestPrefixPattern) return std::nullopt;
  return text;
}

}  // namespace lexgen
