// The walks and the search against RE2's full match, and against backtracking on the tree.
#include <gtest/gtest.h>
#include <re2/re2.h>

#include <functional>
#include <ranges>

#include "lexgen/automata/subtrees.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/tables/groups/group_plans.hpp"
#include "tests/helpers/brute_force.hpp"
#include "tests/helpers/oracle.hpp"
#include "tests/helpers/random_spec.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {
namespace {

using Marks = std::vector<std::size_t>;
using runtime::kNoMark;

/// One pattern, with both ways to find its groups.
struct Finder {
  explicit Finder(const std::string& pattern, bool unicode = false)
      : spec(spec_from(
            fmt::format("%lexer L\n{}%%\n{} -> A\n", unicode ? "%option unicode\n" : "", pattern))),
        plans(plan_groups(spec, std::vector{0U, 1U}, limits)) {
    GroupNumbers numbers;
    for (const std::string& name : spec.groups) numbers.emplace(name, numbers.size());
    GroupBudget budget = {limits};
    program = group_program(spec.rules[0].pattern.head, {}, numbers, budget);
  }

  Marks planned(std::string_view text) const {
    Marks marks(2 * spec.groups.size(), kNoMark);
    if (!spec.groups.empty()) plans.find(plans.chosen.at(1), text, marks.data());
    return marks;
  }

  std::size_t search(std::string_view text, Marks& marks) const {
    marks.assign(2 * spec.groups.size(), kNoMark);
    return runtime::search_groups(program.steps.data(), program.steps.size(), program.places.data(),
                                  program.places.size(), text, marks.data());
  }

  bool finds(std::string_view text, const Marks& expected) const {
    Marks searched;
    search(text, searched);
    return searched == expected && planned(text) == expected;
  }

  Limits limits;
  Spec spec;
  GroupPlans plans;
  GroupProgram program;
};

/// A pattern in which each `<` opens a parenthesis that may become a group.
struct Shape {
  std::string text;
  bool nullable = false;
  bool has_empty_pass = false;  ///< An unbounded repeat of something nullable.
};

Shape repeated(const Shape& body, std::string_view count) {
  const bool loops = count == "*" || count == "+" || count.ends_with(",}");
  const bool optional = count == "*" || count == "?" || count.starts_with("{0");
  return {fmt::format("<{}){}", body.text, count), body.nullable || optional,
          body.has_empty_pass || (loops && body.nullable)};
}

Shape joined(const Shape& left, const Shape& right, bool is_choice) {
  return {fmt::format("<{}){}<{})", left.text, is_choice ? "|" : "", right.text),
          is_choice ? left.nullable || right.nullable : left.nullable && right.nullable,
          left.has_empty_pass || right.has_empty_pass};
}

/// Makes a group of each `<` for which `name` gives one.
std::string with_groups(const Shape& shape, const std::function<std::string()>& name) {
  std::string pattern;
  for (const char c : '<' + shape.text + ')') {
    const std::string group = c == '<' ? name() : "";
    pattern += c != '<' ? std::string(1, c) : group.empty() ? "(?:" : "(?<" + group + '>';
  }
  return pattern;
}

std::string with_some_groups(const Shape& shape, Random& random, std::size_t one_in) {
  int count = 0;
  return with_groups(shape, [&] {
    return count == 0 || random.one_in(one_in) ? fmt::format("g{}", count++) : "";
  });
}

/// Returns how many of the texts match.
std::size_t compare_with_re2(const std::string& pattern, const std::vector<std::string>& texts,
                             bool unicode = false) {
  std::string foreign = pattern;
  RE2::GlobalReplace(&foreign, R"(\(\?<)", "(?P<");
  RE2::GlobalReplace(&foreign, "\"\"", "(?:)");
  const RE2 oracle(foreign);
  const Finder finder(pattern, unicode);
  std::vector<re2::StringPiece> parts(finder.spec.groups.size() + 1);
  std::size_t matches = 0;
  for (const std::string& text : texts) {
    const auto count = static_cast<int>(parts.size());
    if (!oracle.Match(text, 0, text.size(), RE2::ANCHOR_BOTH, parts.data(), count)) continue;
    Marks expected;
    for (const re2::StringPiece part : std::span(parts).subspan(1)) {
      const auto begin = static_cast<std::size_t>(part.data() - text.data());
      expected.push_back(part.data() == nullptr ? kNoMark : begin);
      expected.push_back(part.data() == nullptr ? kNoMark : begin + part.size());
    }
    if (!finder.finds(text, expected)) {
      ADD_FAILURE() << pattern << " on " << text;
      break;
    }
    ++matches;
  }
  return matches;
}

Shape random_shape(Random& random, const std::vector<std::string>& atoms, std::size_t operators) {
  const std::vector<std::string> counts = {"*", "+", "?", "?", "{2}", "{0,2}", "{1,3}", "{2,}"};
  std::vector<Shape> shapes;
  for (std::size_t i = 0; i <= operators / 2; ++i) {
    const std::string& atom = random.pick(atoms);
    shapes.push_back({atom, atom == "\"\"" || atom.find('*') != std::string::npos});
  }
  while (shapes.size() > 1) {
    const std::size_t at = random.below(shapes.size() - 1);
    for (Shape& shape : std::span(shapes).subspan(at, 2)) {
      const Shape more = repeated(shape, random.pick(counts));
      if (random.one_in(3) && !more.has_empty_pass) shape = more;
    }
    shapes[at] = joined(shapes[at], shapes[at + 1], random.one_in(3));
    shapes.erase(shapes.begin() + static_cast<std::ptrdiff_t>(at) + 1);
  }
  return shapes[0];
}

TEST(Groups, ALazyRepeatTakesAsFewPassesAsItCan) {
  const std::vector<std::string> texts = all_strings({"a", "b"}, 5);
  for (const char* pattern : {"(?<x>.*?)(?<y>a*)b", "(?<x>.+?)(?<y>a??b?)(?<z>.{1,3}?)b"}) {
    EXPECT_GT(compare_with_re2(pattern, texts), 10U);
  }
}

TEST(Groups, EverySmallPatternSplitsEverySmallTextAsRe2Does) {
  std::vector<std::vector<Shape>> by_size = {{}, {{"a"}, {"b"}, {"\"\"", true}}};
  for (std::size_t size = 2; size <= 5; ++size) {
    std::vector<Shape> shapes;
    for (const Shape& body : by_size[size - 1]) {
      for (const std::string_view count : {"*", "+", "?"}) shapes.push_back(repeated(body, count));
    }
    for (std::size_t left_size = 1; left_size + 1 < size; ++left_size) {
      for (const Shape& left : by_size[left_size]) {
        for (const Shape& right : by_size[size - 1 - left_size]) {
          shapes.insert(shapes.end(), {joined(left, right, false), joined(left, right, true)});
        }
      }
    }
    std::erase_if(shapes, [](const Shape& shape) { return shape.has_empty_pass; });
    by_size.push_back(std::move(shapes));
  }
  const std::vector<std::string> texts = all_strings({"a", "b"}, 4);
  Random random(1);
  std::size_t matches = 0;
  for (const Shape& shape : by_size | std::views::join) {
    matches += compare_with_re2(with_some_groups(shape, random, 1), texts);
  }
  EXPECT_GT(matches, 2000U);
}

TEST(Groups, RandomPatternsSplitAsRe2Does) {
  const std::vector<std::string> ascii = all_strings({"a", "b", "c"}, 5);
  const std::vector<std::string> wide = all_strings({"a", "é", "€"}, 4);
  Random random(2);
  std::size_t matches = 0;
  for (std::size_t round = 0; round < 600; ++round) {
    const bool unicode = round % 4 == 0;
    const Shape shape = random_shape(
        random,
        unicode ? std::vector<std::string>{"a", "é", "[^a]", ".", "[a€]"}
                : std::vector<std::string>{"a", "b", "c", "ab", "[ab]", ".", "[^a]", "\"\""},
        2 + random.below(10));
    matches += compare_with_re2(with_some_groups(shape, random, 1 + round % 3),
                                unicode ? wide : ascii, unicode);
  }
  EXPECT_GT(matches, 5000U);
}

/// Tries the ways through a tree in order of preference.
class Backtracker {
 public:
  Backtracker(const Spec& spec, std::string_view text)
      : spec_(spec),
        ast_(spec.rules[0].pattern.head),
        subtrees_(measure_subtrees(ast_)),
        text_(text) {}

  std::optional<Marks> split() {
    marks_.assign(2 * spec_.groups.size(), kNoMark);
    const auto root = static_cast<std::uint32_t>(ast_.nodes.size() - 1);
    const bool matches = match(root, 0, [&](std::size_t end) { return end == text_.size(); });
    return matches ? std::optional(marks_) : std::nullopt;
  }

 private:
  using Rest = std::function<bool(std::size_t)>;

  // NOLINTBEGIN(misc-no-recursion): the plainest form is the point of an oracle.
  bool match(std::uint32_t node, std::size_t at, const Rest& rest) {
    return match_inside(node, at, [&](std::size_t end) {
      const Marks before = marks_;
      for (const GroupMark& group : ast_.groups) {
        if (group.node != node) continue;
        const auto index = std::ranges::find(spec_.groups, group.name) - spec_.groups.begin();
        marks_.begin()[2 * index] = at;
        marks_.begin()[2 * index + 1] = end;
      }
      if (rest(end)) return true;
      marks_ = before;
      return false;
    });
  }

  bool match_inside(std::uint32_t node, std::size_t at, const Rest& rest) {
    const Node& each = ast_.nodes[node];
    if (each.op == Op::Repeat) return repeat(node, 0, at, rest);
    if (each.op == Op::Concatenate) {
      return match(left_operand(subtrees_, node), at,
                   [&](std::size_t middle) { return match(node - 1, middle, rest); });
    }
    if (each.op == Op::Alternate && !each.is_union) {
      return match(left_operand(subtrees_, node), at, rest) || match(node - 1, at, rest);
    }
    const Ast part = ast_.subtree(subtrees_[node].first_node, node);
    const BruteForce::Offsets ends = BruteForce(part, text_).ends(at);
    return std::any_of(ends.rbegin(), ends.rend(), rest);
  }

  bool repeat(std::uint32_t node, std::uint32_t passes, std::size_t at, const Rest& rest) {
    const auto again = [&](std::size_t end) { return repeat(node, passes + 1, end, rest); };
    return (passes < ast_.nodes[node].high && match(node - 1, at, again)) ||
           (passes >= ast_.nodes[node].low && rest(at));
  }
  // NOLINTEND(misc-no-recursion)

  const Spec& spec_;
  const Ast& ast_;
  std::vector<Subtree> subtrees_;
  std::string_view text_;
  Marks marks_;
};

TEST(Groups, SetOperatorsTakeTheLongestTextAndANameKeepsItsLastPass) {
  const std::vector<std::string> atoms = {
      "a", "b", ".", "(a){+}(ab)", "{until}(ab|b)", "(.*){-}(.*bb.*)", "(.+){&}(a.?.?)"};
  const std::vector<std::string> names = {"", "", "x", "y", "z"};
  const std::vector<std::string> texts = all_strings({"a", "b"}, 4);
  Random random(3);
  std::size_t matches = 0;
  for (int round = 0; round < 200; ++round) {
    const std::string pattern = with_groups(random_shape(random, atoms, 2 + random.below(6)),
                                            [&] { return random.pick(names); });
    const Finder finder(pattern);
    for (const std::string& text : texts) {
      const std::optional<Marks> expected = Backtracker(finder.spec, text).split();
      if (!expected) continue;
      ASSERT_TRUE(finder.finds(text, *expected)) << pattern << " on " << text;
      ++matches;
    }
  }
  EXPECT_GT(matches, 1000U);
}

TEST(Groups, NoPointOfAPatternIsPassedTwiceAtOnePlace) {
  EXPECT_TRUE(Finder("(?<x>a*)+").finds("aa", {0, 2}));
  EXPECT_TRUE(Finder("(?<x>a*)*b").finds("b", {0, 0}));
  EXPECT_TRUE(Finder("((?<x>\"\")|a)+").finds("a", {kNoMark, kNoMark}));
}

TEST(Groups, AWalkStopsOnlyWhereThereIsSomethingToDecide) {
  const auto stops = [](const std::string& pattern) {
    const std::optional<GroupWalk> walk = Finder(pattern, true).plans.plans.at(0).walk;
    return walk ? walk->states.size() : kNoMark;
  };
  EXPECT_EQ(stops(R"x(u8\"(?<value>([^"\\]|\\.)*)\")x"), 0U);
  EXPECT_EQ(stops(R"(#(?<a>\d\d)-(?<b>\p{L}+)(?<c>\d){2})"), 0U);
  EXPECT_LE(stops(R"((?<key>\p{L}+)=(?<rest>.*))"), 3U);
  EXPECT_LE(stops(R"((?<value>0x[0-9a-f]+|\d+)(?<suffix>u64)?)"), 5U);
  EXPECT_LE(stops(R"((?<y>\d{4})-(?<m>\d\d)("."(?<f>\d+))?(Z|(?<s>[-+])(?<h>\d\d):\d\d))"), 2U);
}

TEST(Groups, AmbiguousGroupsOnALongTokenTakeLinearTime) {
  for (const std::string pattern :
       {"((?<x>a)|(?<y>aa)|(?<z>a*))*(?<end>a{8}b?)", "(?<x>a*)(?<y>a*)*c?"}) {
    const Finder finder(pattern);
    Marks marks;
    const std::size_t steps = finder.search(std::string(500, 'a'), marks);
    EXPECT_LE(finder.search(std::string(5000, 'a'), marks), 12 * steps) << pattern;
    EXPECT_EQ(finder.planned(std::string(5000, 'a')), marks) << pattern;
  }
}

}  // namespace
}  // namespace lexgen::testing
