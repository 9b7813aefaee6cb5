// usage: write_lexers OUTPUT0 OUTPUT1 SPEC...
//
// Writes the lexers that the engines' tests link: the given specs and some random ones, each with
// several engines and keyword placements.

#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

#include "lexgen/emit/native/native.hpp"
#include "lexgen/support/escape.hpp"
#include "lexgen/support/format.hpp"
#include "tests/helpers/agreement/random_cases.hpp"
#include "tests/helpers/specs.hpp"
#include "tests/helpers/workspace.hpp"

namespace lexgen::testing {
namespace {

struct Build {
  const char* name;
  Engine engine;
  KeywordPlacement keywords;
};

constexpr std::array<Build, 4> kBuilds = {{{"auto", Engine::Auto, KeywordPlacement::Auto},
                                           {"direct", Engine::Direct, KeywordPlacement::Dfa},
                                           {"lanes", Engine::Lanes, KeywordPlacement::Screener},
                                           {"table", Engine::Table, KeywordPlacement::Auto}}};

class LexerFiles {
 public:
  void add(const std::string& name, const std::string& text, const Build& build) {
    Spec spec = spec_from(text);
    spec.options.engine = build.engine;
    spec.options.keywords = build.keywords;
    // The oracle knows only matches, so a raw string of the C sample ends with its opener.
    for (Rule& rule : spec.rules) rule.action.words.until.clear();
    spec.options.line_directives = false;
    spec.lexer_name = fmt::format("{}_{}::Lexer", name, build.name);
    const std::size_t file = count_++ % code_.size();
    code_[file] += emit_native(spec, compile(spec, {}), {name, ""}).scanner;
    entries_[file] += fmt::format("{{\"{}_{}\", {}, make_lexer<{}>}},\n", name, build.name,
                                  c_string_literal(text), spec.lexer_name);
  }

  void write(std::size_t file, const std::string& path) const {
    std::ofstream(path) << code_[file] << "#include \"tests/helpers/agreement/any_lexer.hpp\"\n"
                        << "auto lexgen::testing::compiled_lexers_" << file
                        << "() -> std::vector<CompiledLexer> {\nreturn {" << entries_[file]
                        << "};\n}\n";
  }

 private:
  std::size_t count_ = 0;
  std::array<std::string, 2> code_;
  std::array<std::string, 2> entries_;
};

void write_lexers(const std::vector<std::string>& arguments) {
  constexpr std::size_t kRandomSpecs = 4;
  LexerFiles files;
  for (std::size_t i = 2; i < arguments.size(); ++i) {
    const std::filesystem::path path = arguments[i];
    // The samples are there for the default. Our own specs take the other builds.
    const bool is_sample = path.parent_path().filename() == "samples";
    for (std::size_t build = is_sample ? 0 : 1; build < (is_sample ? 1 : kBuilds.size()); ++build) {
      files.add(path.stem(), read_file(path), kBuilds[build]);
    }
  }
  // The lanes are slow to compile, and tests/native/lanes runs them on random specs without that.
  for (std::size_t seed = 0; seed < kRandomSpecs; ++seed) {
    files.add(fmt::format("random{}", seed), random_native_spec(seed, "Lexer"),
              kBuilds[seed == 0 ? 0 : 1]);
  }
  Random random(0);
  files.add("large",
            random_native_spec(kRandomSpecs, "Lexer") + "<*>" + many_words(random) + " -> Word\n",
            kBuilds[1]);
  files.write(0, arguments.at(0));
  files.write(1, arguments.at(1));
}

}  // namespace
}  // namespace lexgen::testing

int main(int argc, char** argv) { lexgen::testing::write_lexers({argv + 1, argv + argc}); }
