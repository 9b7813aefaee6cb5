/* The yywrap() of a program that links with -lfl and has none of its own: no input follows. */

int yywrap(void);

int yywrap(void) { return 1; }
