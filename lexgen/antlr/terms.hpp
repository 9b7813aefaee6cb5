// The bodies of a grammar's rules, as one graph without cycles.
//
// A term never changes, and comes after its operands. So terms are shared freely, and a pass over
// one is a loop, however deeply it nests.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "lexgen/antlr/atom.hpp"
#include "lexgen/support/ids.hpp"
#include "lexgen/support/limits.hpp"

namespace lexgen::antlr {

/// The terms that need no operand exist once.
enum class TermId : std::uint32_t { Nothing, Empty, InputEnd };

enum class Shape : std::uint8_t {
  Nothing,     ///< It matches no text, and is never an operand.
  Empty,       ///< The empty text.
  InputEnd,    ///< `EOF`
  Atom,        ///< `index` says which.
  Reference,   ///< To the rule with the name `index`, until recursion has been resolved.
  Definition,  ///< `left`, under the name `index`.
  Repeat,      ///< `left`, as often as `symbol` says.
  Sequence,    ///< `left`, then `right`.
  Choice,      ///< `left`, or else `right`.
};

struct Term {
  Shape shape = Shape::Nothing;
  TermId left = TermId::Nothing;
  TermId right = TermId::Nothing;
  std::uint32_t index = 0;
  char symbol = 0;  ///< `?`, `*` or `+`.
  bool is_lazy = false;

  bool matches_empty = false;
  bool has_input_end = false;
  bool has_lazy_repeat = false;
  bool has_inner_level = false;  ///< Of a recursion that is written out.
  std::uint64_t size = 1;        ///< About its syntax nodes in a spec, with definitions pasted in.
};

class Terms {
 public:
  explicit Terms(const Limits& limits);

  /// Valid until the next term is made.
  const Term& operator[](TermId id) const { return terms_[number(id)]; }
  const Atom& atom_of(TermId id) const { return atoms_[(*this)[id].index]; }
  const std::string& name_of(TermId id) const { return names_[(*this)[id].index]; }

  /// The first term on the way down that is no definition.
  TermId unwrapped(TermId id) const;

  TermId atom(Atom atom);
  TermId reference(std::string name);
  TermId definition(std::string name, TermId body, bool is_inner_level = false);
  TermId repeat(TermId body, char symbol, bool is_lazy = false);
  TermId sequence(TermId first, TermId second);
  TermId choice(TermId first, TermId second);

  /// `root` with each term replaced by what `change` gives for it. That gets the old term, and the
  /// same with its operands already replaced.
  TermId rewritten(TermId root, const std::function<TermId(TermId, TermId)>& change);

  /// All that `roots` are made of, each once and after its operands.
  std::vector<TermId> parts(std::vector<TermId> roots);

  /// The operands of a chain of sequences, or of choices, from left to right.
  std::vector<TermId> operands(TermId root, Shape chain) const;

  /// Counts work against --max-expansion. Past it, throws SpecError at the place being worked on.
  void spend(std::uint64_t nodes);
  void work_on(Span place) { place_ = place; }

 private:
  TermId add(Term term);

  const Limits& limits_;
  std::vector<Term> terms_;
  std::vector<Atom> atoms_;
  std::vector<std::string> names_;
  std::uint64_t spent_ = 0;
  Span place_;
};

/// A term's texts, divided by whether they come to a marker, such as `EOF`.
struct Division {
  TermId unmarked = TermId::Nothing;  ///< The ways that pass no marker.
  TermId leading = TermId::Nothing;   ///< What leads to a marker after which no text is needed.
  bool has_marker = false;
  bool markers_are_last = true;  ///< Nothing can follow one.
  bool needs_no_text = false;    ///< It matches with nothing but markers.
  bool is_lazy = false;          ///< A marker is in a lazy repeat, which `leading` may not show.
};

Division divide(Terms& terms, TermId root, const std::function<bool(TermId)>& is_marker);
Division divide_at_input_end(Terms& terms, TermId root);

}  // namespace lexgen::antlr
