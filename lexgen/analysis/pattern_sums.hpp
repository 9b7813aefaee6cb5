// The text of a pattern that is being put together, in a form that needs few parentheses.
#pragma once

#include <string>
#include <vector>

namespace lexgen {

/// An atom, and the `?`, `*`, `+` or count that follows it, if any.
struct Factor {
  std::string atom;
  std::string repeat;
};

using Product = std::vector<Factor>;

/// Any one of some products, where an empty one is the empty string.
using Sum = std::vector<Product>;

std::string product_text(const Product& product);

/// A sum as a product, so that it can stand beside others. It is repeated if `starred`.
Product as_product(Sum sum, bool starred);

void append_product(Product& product, const Product& more);

}  // namespace lexgen
