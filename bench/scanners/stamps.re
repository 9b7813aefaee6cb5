// The rules of bench/languages/log.l, with re2c's tags in place of the groups. Neither -b nor -g
// makes it faster.
#include "bench/stamps.hpp"

bench::LogDigest bench::read_log_with_re2c(std::string_view text) {
  LogDigest digest;
  const char* YYCURSOR = text.data();
  const char *y, *mo, *d, *h, *mi, *s, *f, *f_end, *sign, *zh, *zm;
  /*!stags:re2c format = 'const char* @@;'; */
  const auto field = [&](const char* first, std::size_t size) {
    digest.add_field(first == nullptr ? std::string_view() : std::string_view(first, size));
  };
  for (;;) {
    /*!re2c
      re2c:define:YYCTYPE = "unsigned char";
      re2c:yyfill:enable = 0;
      re2c:tags = 1;
      D = [0-9];

      @y D{4} "-" @mo D{2} "-" @d D{2} [Tt] @h D{2} ":" @mi D{2} ":" @s D{2}
      ("." @f D{1,9} @f_end)? ([Zz] | @sign [-+] @zh D{2} ":" @zm D{2}) {
        field(y, 4), field(mo, 2), field(d, 2), field(h, 2), field(mi, 2), field(s, 2);
        field(f, f_end - f), field(sign, 1), field(zh, 2), field(zm, 2);
        ++digest.tokens;
        continue;
      }
      [^ \n\x00]+ | "\n" { ++digest.tokens; continue; }
      " "+               { continue; }
      "\x00"             { return digest; }
    */
  }
}
