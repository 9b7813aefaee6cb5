/* Sizes that a spec may choose. */
#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE 16384
#endif
#if LEXGEN_ARRAY
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#endif
