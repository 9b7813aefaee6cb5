// --dump --format=html: the files of page/ joined into one page, with the scanner as data.
#include <array>
#include <ostream>
#include <sstream>

#include "lexgen/inspect/dump/dfa_view.hpp"
#include "lexgen/inspect/explorer/sample_input.hpp"
#include "lexgen/inspect/explorer/screener_model.hpp"
#include "lexgen/support/embedded_files.hpp"

namespace lexgen {
namespace {

std::string_view explorer_file(std::string_view name) {
  return embedded_file("lexgen/inspect/explorer/page/" + std::string(name));
}

/// The modules as one, each after those that it imports, since a page on disk cannot load others.
std::string joined_modules() {
  constexpr std::string_view kExport = "export ";
  std::string script;
  for (const char* name :
       {"text.js", "automaton.js", "groups.js", "values.js", "matcher.js", "escapes.js",
        "scanner.js", "elements.js", "graph.js", "path.js", "row.js", "main.js"}) {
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

/// page/types.d.ts describes it.
Json model_json(const Subject& subject, const GraphLayout& layout) {
  const Spec& spec = subject.spec;
  const ConditionId condition = subject.only_condition.value_or(ConditionId::Initial);
  Json model = Json::object({{"file", spec.source.name()},
                             {"native", spec.is_native()},
                             {"unicode", spec.options.unicode},
                             {"skips_mark", spec.options.skips_mark()},
                             {"state_count", subject.scanner.minimal.size() - 1},
                             {"rules", rules_json(spec)},
                             {"tables", tables_json({spec, subject.scanner, subject.limits})},
                             {"picture", picture_json(subject, layout)},
                             {"sample", sample_input(spec, subject.scanner, condition)},
                             {"first_condition", number(condition)},
                             {"first_rule", subject.only_rule.value_or(RuleId::None)}});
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
