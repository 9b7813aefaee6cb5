// Macros with parameters, such as `assert`, do no harm to an enumerator and are not listed. Nor are
// macros of headers that a scanner does not include, such as `TRUE`.
#include "lexgen/spec/cpp_names.hpp"

#include <algorithm>

#include "lexgen/spec/library_names.hpp"
#include "lexgen/support/ascii.hpp"

namespace lexgen {
namespace {

constexpr std::string_view kCppKeywords =
    "alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t "
    "char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr "
    "constinit continue decltype default delete do double dynamic_cast else enum explicit export "
    "extern false float for friend goto if inline int long mutable namespace new noexcept not "
    "not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires "
    "return short signed sizeof static static_assert static_cast struct switch template this "
    "thread_local throw true try typedef typeid typename typeof union unsigned using virtual void "
    "volatile wchar_t while xor xor_eq";

constexpr std::string_view kStandardMacros =
    "NULL EOF WEOF BUFSIZ NDEBUG NAN INFINITY HUGE_VAL errno stdin stdout stderr linux unix i386 "
    "WIN32 EXIT_SUCCESS EXIT_FAILURE SEEK_SET SEEK_CUR SEEK_END CHAR_BIT CLOCKS_PER_SEC TIME_UTC "
    "BIG_ENDIAN LITTLE_ENDIAN BYTE_ORDER LC_ALL LC_COLLATE LC_CTYPE LC_MONETARY LC_NUMERIC LC_TIME "
    "E2BIG EACCES EADV EAGAIN EALREADY EBADF EBADMSG EBUSY ECANCELED ECHILD ECOMM EDEADLK EDOM "
    "EDOTDOT EEXIST EFAULT EFBIG EIDRM EILSEQ EINTR EINVAL EIO EISDIR ELOOP EMFILE EMLINK ENFILE "
    "ENODATA ENODEV ENOENT ENOEXEC ENOKEY ENOLINK ENOMEM ENOMSG ENOSPC ENOSR ENOSTR ENOSYS ENOTDIR "
    "ENOTSUP ENOTTY ENXIO EOVERFLOW EPERM EPIPE EPROTO ERANGE EREMOTE EROFS ESPIPE ESRCH ESTALE "
    "ETIME ETIMEDOUT EUSERS EXDEV";

/// Each of these has a macro with _MIN, _MAX or _WIDTH after it.
constexpr std::string_view kBoundedTypes =
    "CHAR SCHAR UCHAR WCHAR SHRT USHRT INT UINT LONG ULONG LLONG ULLONG INT8 INT16 INT32 INT64 "
    "UINT8 UINT16 UINT32 UINT64 INTMAX UINTMAX INTPTR UINTPTR PTRDIFF SIZE SSIZE FLT DBL LDBL RAND "
    "FILENAME FOPEN TMP PATH NAME LINE";

/// What runtime/core, which is also C, spells without `std::`.
constexpr std::string_view kUnqualifiedNames = "memset size_t uint8_t uint16_t uint32_t uint64_t";

/// Without these the class does not compile, or gives no tokens.
constexpr std::string_view kNeededMembers =
    "BasicLexer Batch Channel Checkpoint Condition Kind Location SymbolTable Token Vectors begin "
    "end next peek unicode_version";

constexpr std::string_view kOtherMembers =
    "File Group ScanState as at_line_start condition deliver end_location error feed finish "
    "for_each_batch group groups input_depth input_name less limit_vectors line_text listen "
    "location locations_of name needs_input next_batch pop pop_input push push_input queue "
    "read_error release_strings reset restore save scan_state seek set_input_name set_integer "
    "set_interactive set_max_token_length set_next_line set_real set_string set_symbol skip "
    "spelling symbols text token use_symbols";

bool is_word_of(std::string_view list, std::string_view word) {
  while (!list.empty()) {
    const std::string_view first = list.substr(0, list.find(' '));
    if (first == word) return true;
    list.remove_prefix(std::min(first.size() + 1, list.size()));
  }
  return false;
}

bool is_bound_macro(std::string_view name) {
  const std::size_t cut = name.rfind('_');
  return cut != std::string_view::npos && is_word_of("MIN MAX WIDTH", name.substr(cut + 1)) &&
         is_word_of(kBoundedTypes, name.substr(0, cut));
}

}  // namespace

std::optional<std::string_view> why_not_a_cpp_name(std::string_view name) {
  if (!is_identifier(name)) return "not a C++ identifier";
  if (is_word_of(kCppKeywords, name)) return "a C++ keyword";
  if (is_word_of(kStandardMacros, name) || is_bound_macro(name)) {
    return "a macro of the C++ library or compiler";
  }
  if (name.starts_with("__")) return "reserved for the C++ compiler";
  return std::nullopt;
}

std::optional<std::string_view> why_not_a_member_name(std::string_view name) {
  if (is_word_of(kNeededMembers, name)) return "a member of the generated class";
  return why_not_a_cpp_name(name);
}

std::optional<std::string_view> why_not_in_a_lexer_name(std::string_view name, LexerNamePart part) {
  if (const auto reason = why_not_a_cpp_name(name)) return reason;
  if (is_word_of(kLibraryMacros, name)) return "a macro of the C++ library or compiler";
  // As the outermost namespace, it is the library's own and hides nothing.
  if (name == "std" && (part.is_class || !part.is_global)) return "the C++ library's namespace";
  if (part.is_global && name == "main") return "the program's main function";
  if ((part.is_global && is_word_of(kLibraryGlobals, name)) ||
      (!part.is_class && is_word_of(kUnqualifiedNames, name))) {
    return "a name of the C library";
  }
  return part.is_class ? why_not_a_member_name(name) : std::nullopt;
}

bool hides_a_lexer_member(std::string_view name) { return is_word_of(kOtherMembers, name); }

}  // namespace lexgen
