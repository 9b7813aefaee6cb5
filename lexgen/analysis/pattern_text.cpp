// An automaton becomes a pattern by state elimination (Brzozowski and McCluskey): its edges carry
// patterns, and each state in turn is replaced by edges that go round it. Taking the states that
// are farthest from the start first keeps the result close to what a person would write.
#include "lexgen/analysis/pattern_text.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <utility>

#include "lexgen/analysis/character_view.hpp"
#include "lexgen/analysis/pattern_sums.hpp"
#include "lexgen/regex/char_set.hpp"
#include "lexgen/support/ascii.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/utf8.hpp"

namespace lexgen {
namespace {

std::string escaped_character(char32_t c, std::string_view special, Encoding encoding) {
  const auto value = static_cast<std::uint32_t>(c);
  const auto byte = static_cast<char>(c);
  if (!is_ascii(byte) || value >= kByteValues) {
    return encoding == Encoding::Bytes ? fmt::format("\\x{:02x}", value)
                                       : fmt::format("\\x{{{:x}}}", value);
  }
  // In a pattern these two would look like assertions.
  if (byte == '\a' || byte == '\b') return fmt::format("\\x{:02x}", value);
  return is_one_of(byte, special) ? std::string{'\\', byte} : printable_text({&byte, 1});
}

std::string bracket_contents(std::span<const CharRange> set, Encoding encoding) {
  constexpr std::string_view kSpecial = "\\[]^-";
  std::string text;
  for (const auto [first, last] : set) {
    text += escaped_character(first, kSpecial, encoding);
    if (last > first + 1) text += '-';
    if (last > first) text += escaped_character(last, kSpecial, encoding);
  }
  return text;
}

/// By node, its edges by target. Node 0 is the source, and kSink has no edges of its own.
using LabelledGraph = std::vector<std::map<std::size_t, Sum>>;
constexpr std::size_t kSink = std::numeric_limits<std::size_t>::max();
constexpr std::size_t kMostNodes = 100;
constexpr std::size_t kLongestPattern = 200;

/// The source is a copy of the start that is no goal, which leaves out the empty input.
std::optional<LabelledGraph> labelled_graph(const Dfa& dfa, StateId start,
                                            const std::set<StateId>& goals, Encoding encoding) {
  LabelledGraph graph;
  std::vector<StateId> states = {start};
  for (std::size_t node = 0; node < states.size(); ++node) {
    if (states.size() > kMostNodes) return std::nullopt;
    graph.emplace_back();
    if (node != 0 && goals.contains(states[node])) graph[node][kSink].emplace_back();
    for (const auto& [target, set] : character_edges(dfa, states[node], encoding)) {
      if (target == StateId::Dead) continue;
      const auto index = static_cast<std::size_t>(
          std::find(states.begin() + 1, states.end(), target) - states.begin());
      if (index == states.size()) states.push_back(target);
      graph[node][index].push_back({{set_pattern(set, encoding), ""}});
    }
  }
  return graph;
}

/// Removes the last node. Returns false if a label grows too long.
bool eliminate_last(LabelledGraph& graph) {
  std::map<std::size_t, Sum> leaving = std::move(graph.back());
  graph.pop_back();
  const Product loop = as_product(leaving[graph.size()], true);
  leaving.erase(graph.size());
  for (std::map<std::size_t, Sum>& edges : graph) {
    const auto entering = edges.extract(graph.size());
    if (entering.empty()) continue;
    for (const auto& [target, label] : leaving) {
      Product detour = as_product(entering.mapped(), false);
      append_product(detour, loop);
      append_product(detour, as_product(label, false));
      if (product_text(detour).size() > kLongestPattern) return false;
      edges[target].push_back(std::move(detour));
    }
  }
  return true;
}

}  // namespace

std::vector<CharRange> ranges_of(const ByteSet& bytes) {
  std::vector<CharRange> ranges;
  for (char32_t byte = 0; byte < kByteValues; ++byte) {
    if (!bytes[byte]) continue;
    if (byte == 0 || !bytes[byte - 1]) ranges.push_back({byte, byte});
    ranges.back().last = byte;
  }
  return ranges;
}

std::string set_pattern(std::span<const CharRange> set, Encoding encoding) {
  if (set.size() == 1 && set[0].first == set[0].last) {
    if (set[0].first == ' ') return "[ ]";
    return escaped_character(set[0].first, "\\\"[](){}<>|*+?./^$%", encoding);
  }
  const CharSet others = CharSet::all(encoding) - CharSet(std::vector(set.begin(), set.end()));
  const std::span<const CharRange> gaps = others.ranges();
  if (gaps.size() == 1 && gaps[0] == CharRange{'\n', '\n'}) return ".";
  if (gaps.empty()) return "(?s:.)";
  const std::string plain = bracket_contents(set, encoding);
  const std::string negated = '^' + bracket_contents(gaps, encoding);
  return '[' + (set.empty() || negated.size() < plain.size() ? negated : plain) + ']';
}

std::string set_pattern(const ByteSet& bytes) {
  return set_pattern(ranges_of(bytes), Encoding::Bytes);
}

std::string literal_pattern(std::string_view text, Encoding encoding) {
  std::string pattern = "\"";
  while (!text.empty()) {
    const char32_t c = encoding == Encoding::Utf8 ? first_character(text).value
                                                  : static_cast<unsigned char>(text[0]);
    pattern += escaped_character(c, "\\\"", encoding);
    text.remove_prefix(character_length(text, encoding));
  }
  return pattern + '"';
}

std::optional<std::string> pattern_between(const Dfa& dfa, StateId start,
                                           const std::set<StateId>& goals, Encoding encoding) {
  std::optional<LabelledGraph> graph = labelled_graph(dfa, start, goals, encoding);
  if (!graph) return std::nullopt;
  while (graph->size() > 1) {
    if (!eliminate_last(*graph)) return std::nullopt;
  }
  std::string text = product_text(as_product(graph->front()[kSink], false));
  if (text.empty() || text.size() > kLongestPattern) return std::nullopt;
  return text;
}

}  // namespace lexgen
