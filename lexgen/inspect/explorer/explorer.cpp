// --dump --format=html: the files of page/ joined into one page, with the scanner as data.
#include <array>
#include <ostream>
#include <sstream>

#include "lexgen/automata/thompson.hpp"
#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/explorer/sample_input.hpp"
#include "lexgen/inspect/explorer/screener_model.hpp"
#include "lexgen/support/embedded_files.hpp"

namespace lexgen {
namespace {

std::string_view explorer_file(std::string_view name) {
  return embedded_file("lexgen/inspect/explorer/page/" + std::string(name));
}

/// Each comes after those that it imports.
constexpr std::array kModules = {"scan/bytes.js",      "scan/automaton.js",   "scan/groups.js",
                                 "scan/memory.js",     "scan/values.js",      "scan/matcher.js",
                                 "scan/escapes.js",    "scan/encodings.js",   "scan/locator.js",
                                 "scan/scanner.js",    "explain/text.js",     "explain/words.js",
                                 "explain/notes.js",   "explain/attempts.js", "explain/contest.js",
                                 "explain/reasons.js", "panes/elements.js",   "panes/looks.js",
                                 "panes/input.js",     "panes/layout.js",     "panes/tokens.js",
                                 "panes/verdict.js",   "panes/rules.js",      "panes/graph.js",
                                 "panes/path.js",      "panes/row.js",        "main.js"};

/// The modules as one, since a page on disk cannot load others.
std::string joined_modules() {
  constexpr std::string_view kExport = "export ";
  std::string script;
  for (const char* name : kModules) {
    std::istringstream module{std::string(explorer_file(name))};
    for (std::string line; std::getline(module, line);) {
      if (line.starts_with("import ")) continue;
      script.append(line, line.starts_with(kExport) ? kExport.size() : 0).push_back('\n');
    }
  }
  return script;
}

/// Graphviz takes minutes for a large graph, and gives a picture that nobody can read.
Json picture_json(const Subject& subject, const GraphLayout& layout) {
  constexpr std::size_t kMostStates = 150;
  constexpr std::size_t kMostEdges = 400;
  const DfaView view(subject, subject.scanner.minimal);
  if (!layout || view.states().size() > kMostStates) return {};
  std::size_t edges = 0;
  for (const StateId state : view.states()) edges += view.edges(state).size();
  if (edges > kMostEdges) return {};
  std::ostringstream dot;
  draw_min(dot, subject);
  const std::optional<std::string> svg = layout(dot.str());
  return svg ? Json(*svg) : Json();
}

/// The tables know only the winner. This has all rules, even those in the screener, so that the
/// page can say how far each of the others came.
Json all_rules_nfa_json(const Subject& subject) {
  const Nfa nfa = thompson(subject.spec, all_rules(subject.spec), subject.limits);
  Json labels = Json::array();
  for (const ByteSet& label : nfa.labels) labels.add(ranges_json(label));
  Json edges = Json::array();
  for (const auto [label, target] : nfa.edges) {
    edges.add(label == kEpsilon ? Json(-1) : Json(label));
    edges.add(target);
  }
  Json entries = Json::array();
  for (const NfaRule& rule : nfa.rules) entries.add(rule.entry);
  Json exits = Json::array();
  for (std::size_t state = 0; state < nfa.size(); ++state) {
    if (nfa.states[state].accept != RuleId::None) exits.add(state);
  }
  return Json::object({{"labels", labels},
                       {"end_label", nfa.end_label ? Json(*nfa.end_label) : Json()},
                       {"edge_begin", Json::array_of(nfa.edge_begin)},
                       {"edges", edges},
                       {"entries", entries},
                       {"exits", exits}});
}

Json text_options_json(const Options& options) {
  const ColumnUnit columns = options.native.columns;
  const bool counts_characters =
      columns != ColumnUnit::Bytes && (columns == ColumnUnit::Characters || options.unicode);
  const char* unit = counts_characters ? "characters" : "bytes";
  return Json::object({{"unicode", options.unicode},
                       {"replaces_ill_formed", options.native.replaces_ill_formed},
                       {"skips_mark", options.skips_mark()},
                       {"columns", columns == ColumnUnit::Utf16 ? "utf16" : unit},
                       {"tab", options.native.tab},
                       {"any_newline", options.native.any_newline},
                       {"detects_encoding", options.native.detects_encoding}});
}

/// page/types.d.ts describes it.
Json model_json(const Subject& subject, const GraphLayout& layout) {
  const Spec& spec = subject.spec;
  const ConditionId condition = subject.only_condition.value_or(ConditionId::Initial);
  Json conditions = Json::array();
  for (const Condition& each : spec.conditions) conditions.add(each.name);
  Json model =
      Json::object({{"file", spec.source.name()},
                    {"native", spec.is_native()},
                    {"echoes", !spec.is_native() && spec.options.default_rule},
                    {"conditions", conditions},
                    {"state_count", subject.scanner.minimal.size() - 1},
                    {"nfa", all_rules_nfa_json(subject)},
                    {"tables", tables_json({spec, subject.scanner, subject.limits})},
                    {"picture", picture_json(subject, layout)},
                    {"sample", Json::bytes(sample_input(spec, subject.scanner, condition))},
                    {"first_condition", number(condition)},
                    {"first_rule", subject.only_rule.value_or(RuleId::None)}});
  model.merge(text_options_json(spec.options));
  model.merge(screener_json(subject));
  return model;
}

/// With no `<` in it, nothing can end the element that holds it.
std::string inert_in_html(const Json& json) {
  std::string text;
  for (const char c : json.text())
    text += c == '<' ? std::string_view("\\u003c") : std::string_view(&c, 1);
  return text;
}

}  // namespace

void write_explorer(std::ostream& out, const Subject& subject, const GraphLayout& layout) {
  const std::array<std::pair<std::string_view, std::string>, 3> replacements = {{
      {R"(<link rel="stylesheet" href="style.css">)",
       "<style>\n" + std::string(explorer_file("style.css")) + "</style>"},
      {"<!-- model -->", R"(<script type="application/json" id="model">)" +
                             inert_in_html(model_json(subject, layout)) + "</script>"},
      {R"(<script type="module" src="main.js"></script>)",
       "<script type=\"module\">\n" + joined_modules() + "</script>"},
  }};
  std::string_view page = explorer_file("page.html");
  for (const auto& [marker, replacement] : replacements) {
    const std::size_t place = page.find(marker);
    out << page.substr(0, place) << replacement;
    page = page.substr(place).substr(marker.size());
  }
  out << page;
}

}  // namespace lexgen
