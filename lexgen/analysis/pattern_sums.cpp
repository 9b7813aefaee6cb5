#include "lexgen/analysis/pattern_sums.hpp"

namespace lexgen {

std::string product_text(const Product& product) {
  std::string text;
  for (const Factor& factor : product) text += factor.atom + factor.repeat;
  return text;
}

Product as_product(Sum sum, bool starred) {
  const bool is_optional = std::erase_if(sum, [](const Product& each) { return each.empty(); }) > 0;
  if (sum.empty()) return {};
  const std::string repeat = starred ? "*" : is_optional ? "?" : "";
  if (sum.size() == 1 && repeat.empty()) return sum[0];
  if (sum.size() == 1 && sum[0].size() == 1) {
    const Factor& only = sum[0][0];
    if (only.repeat.starts_with("{0,") && !starred) return sum[0];
    if (!only.repeat.starts_with('{')) {
      return {{only.atom, only.repeat.empty() || only.repeat == repeat ? repeat : "*"}};
    }
  }
  std::string text;
  for (const Product& product : sum) text += (text.empty() ? "(" : "|") + product_text(product);
  return {{text + ')', repeat}};
}

void append_product(Product& product, const Product& more) {
  for (const Factor& factor : more) {
    const bool doubles_last = !product.empty() && product.back().atom == factor.atom &&
                              product.back().repeat.empty() && factor.repeat == "*";
    if (doubles_last) {
      product.back().repeat = "+";
    } else {
      product.push_back(factor);
    }
  }
}

}  // namespace lexgen
