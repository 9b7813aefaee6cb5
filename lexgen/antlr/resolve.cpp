// Rules are resolved after those that they name. Recursion is beyond an automaton, but:
//
// - A rule that names itself only at its very end is a repeat: R = aR | b is a*b (Arden's rule).
// - Other rules on a cycle are written out level by level. A step that closes the cycle goes a
//   level deeper, and on the last level it fails.
#include "lexgen/antlr/resolve.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <unordered_map>

#include "lexgen/antlr/components.hpp"
#include "lexgen/antlr/vocabulary.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "lexgen/support/suggest.hpp"

namespace lexgen::antlr {
namespace {

class Resolver {
 public:
  Resolver(const Grammar& grammar, std::size_t depth, Context& context)
      : context_(context), terms_(context.terms), depth_(depth) {
    for (std::size_t section = 0; section < grammar.sections.size(); ++section) {
      for (const LexerRule& rule : grammar.sections[section].rules) {
        result_.index_of.emplace(rule.name.text, rules_.size());
        names_.add(rule.name.text);
        rules_.push_back({&rule, section});
      }
    }
    names_.settle();
  }

  Resolution run() && {
    const Graph graph = find_references();
    if (context_.reporter.error_count() != 0) return std::move(result_);
    for (const std::vector<std::size_t>& members : components_of(graph)) {
      const std::size_t first = members.front();
      terms_.work_on(rules_[first].rule->name.span);
      place_in_cycle_.clear();
      for (const std::size_t rule : members) place_in_cycle_.emplace(rule, place_in_cycle_.size());
      if (!is_cycle(graph, members)) {
        define(first, rules_[first].rule->body);
      } else if (check_for_left_recursion(members) && !(members.size() == 1 && make_loop(first))) {
        write_out(members);
      }
    }
    return std::move(result_);
  }

 private:
  static bool is_cycle(const Graph& graph, std::span<const std::size_t> members) {
    return members.size() > 1 || std::ranges::count(graph[members[0]], members[0]) != 0;
  }

  std::size_t target_of(TermId reference) const {
    return result_.index_of.at(terms_.name_of(reference));
  }

  Graph find_references() {
    Graph graph;
    for (const ResolvedRule& each : rules_) {
      std::vector<std::size_t>& targets = graph.emplace_back();
      for (const auto& [name, span] : each.rule->references) {
        if (const auto target = names_.find(name)) {
          targets.push_back(*target);
        } else {
          context_.reporter.error(span, "there is no lexer rule " + quoted_name(name) +
                                            did_you_mean(name, names_.in_grammar()));
        }
      }
    }
    return graph;
  }

  TermId with_targets(TermId body, const std::function<TermId(std::size_t)>& term_of) {
    return terms_.rewritten(body, [&](TermId old, TermId rebuilt) {
      return terms_[old].shape == Shape::Reference ? term_of(target_of(old)) : rebuilt;
    });
  }

  void define(std::size_t rule, TermId body) {
    const TermId whole = with_targets(body, [&](std::size_t other) { return rules_[other].term; });
    rules_[rule].term = terms_.definition(names_.in_spec()[rule], whole);
  }

  bool make_loop(std::size_t rule) {
    const Division parts = divide(terms_, rules_[rule].rule->body, [&](TermId id) {
      return terms_[id].shape == Shape::Reference && target_of(id) == rule;
    });
    if (!parts.markers_are_last) return false;
    define(rule, parts.leading == parts.unmarked
                     ? terms_.repeat(parts.leading, '+')
                     : terms_.sequence(terms_.repeat(parts.leading, '*'), parts.unmarked));
    rules_[rule].is_loop = true;
    return true;
  }

  /// Returns whether there is none.
  bool check_for_left_recursion(std::span<const std::size_t> members) {
    Graph starts;
    for (const std::size_t rule : members) starts.push_back(first_members(rule));
    bool is_sound = true;
    for (const std::vector<std::size_t>& cycle : components_of(starts)) {
      if (!is_cycle(starts, cycle)) continue;
      const Name& name = rules_[members[cycle.front()]].rule->name;
      context_.reporter.error(name.span, "the rule " + quoted_name(name.text) +
                                             " starts with itself, which no lexer rule may");
      is_sound = false;
    }
    return is_sound;
  }

  /// The places in the cycle of the rules that `rule` can start with.
  std::vector<std::size_t> first_members(std::size_t rule) {
    const TermId body = rules_[rule].rule->body;
    const std::vector<TermId> parts = terms_.parts({body});
    std::set<TermId> at_start = {body};
    std::vector<std::size_t> found;
    for (auto id = parts.rbegin(); id != parts.rend(); ++id) {
      if (!at_start.contains(*id)) continue;
      const Term& term = terms_[*id];
      at_start.insert(term.left);
      if (term.shape != Shape::Sequence || terms_[term.left].matches_empty) {
        at_start.insert(term.right);
      }
      if (term.shape != Shape::Reference) continue;
      const auto place = place_in_cycle_.find(target_of(*id));
      if (place != place_in_cycle_.end()) found.push_back(place->second);
    }
    return found;
  }

  void write_out(std::span<const std::size_t> members) {
    // By rule. One that has no entry gives Nothing.
    std::unordered_map<std::size_t, TermId> deeper;
    for (std::size_t level = depth_ + 1; level-- > 0;) {
      std::unordered_map<std::size_t, TermId> terms;
      for (auto rule = members.rbegin(); rule != members.rend(); ++rule) {
        const TermId body = with_targets(rules_[*rule].rule->body, [&](std::size_t target) {
          if (!place_in_cycle_.contains(target)) return rules_[target].term;
          return (place_in_cycle_[target] > place_in_cycle_[*rule] ? terms : deeper)[target];
        });
        const std::string& name = names_.in_spec()[*rule];
        const TermId term = terms_.definition(level == 0 ? name : fmt::format("{}-{}", name, level),
                                              body, level != 0);
        terms[*rule] = term;
        ResolvedRule& resolved = rules_[*rule];
        resolved.is_written_out = true;
        resolved.term = term;
        if (level != 0) resolved.inner_levels.insert(resolved.inner_levels.begin(), term);
      }
      deeper = std::move(terms);
    }
  }

  Context& context_;
  Terms& terms_;
  std::size_t depth_;
  Resolution result_;
  std::vector<ResolvedRule>& rules_ = result_.rules;
  NameTable names_;
  std::map<std::size_t, std::size_t> place_in_cycle_;  ///< For the rules being resolved.
};

}  // namespace

Resolution resolve_rules(const Grammar& grammar, std::size_t depth, Context& context) {
  return Resolver(grammar, depth, context).run();
}

}  // namespace lexgen::antlr
