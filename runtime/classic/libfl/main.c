/* The main() of a program that links with -lfl and has none of its own. */

int yylex(void);

int main(void) {
  while (yylex() != 0) {
  }
  return 0;
}
