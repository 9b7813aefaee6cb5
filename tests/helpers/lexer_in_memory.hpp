// A native lexer for any spec without code, on tables in memory. It takes no compiler, and has all
// engines but the direct one.
#pragma once

#include <cstdint>
#include <string>

#include "lexgen/inspect/scan/program_in_memory.hpp"
#include "runtime/native/lexer.hpp"
#include "tests/helpers/specs.hpp"

namespace lexgen::testing {

struct SpecInMemory {
  explicit SpecInMemory(const std::string& text, Engine engine = Engine::Lanes,
                        KeywordPlacement keywords = KeywordPlacement::Auto)
      : spec(spec_from(text, options(engine, keywords))) {}

  static Options options(Engine engine, KeywordPlacement keywords) {
    Options chosen;
    chosen.engine = engine;
    chosen.keywords = keywords;
    return chosen;
  }

  const LanePlan& plan() const { return scanner.lanes.value(); }

  Spec spec;
  Scanner scanner = compile(spec, {});
  ProgramInMemory program{spec, scanner, scanner.actions};
};

/// The kinds must be as wide as a generated lexer's would be.
enum class NarrowKind : std::uint8_t { End, Error };
enum class WideKind : std::uint16_t { End, Error };

template <class KindType>
struct VocabularyWith {
  using Kind = KindType;
  using Condition = std::uint8_t;
  using Channel = std::uint32_t;
  using Inlined = void;
  static inline bool has_values = false;
  static constexpr bool has_groups = true;
  static constexpr bool has_contexts = true;
  static constexpr bool has_code = false;
};

template <class Kind = NarrowKind>
struct LexerInMemory : runtime::BasicLexer<LexerInMemory<Kind>, VocabularyWith<Kind>> {
  explicit LexerInMemory(const runtime::Program& program)
      : runtime::BasicLexer<LexerInMemory, VocabularyWith<Kind>>(program, {}) {
    VocabularyWith<Kind>::has_values = program.has(runtime::kConverts);
  }
};

}  // namespace lexgen::testing
