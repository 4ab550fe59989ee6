#pragma once
#include "../formats/gnu.c"
#include "../formats/json.c"
#include "../formats/pretty.c"

COLD void emend_print(const emend_result *result, const char *file_name, emend_format format,
                      FILE *out) {
  const char *name = file_name ? file_name : "-";
  if (format == EMEND_JSON) {
    print_json(result, name, out);
  } else if (!check_of(result)) {
    put(out, "%V: error: cannot check the syntax: %V\n", name, emend_status_text(result->status));
  } else if (format == EMEND_GNU) {
    print_gnu(check_of(result), name, out);
  } else {
    print_pretty(check_of(result), name, out);
  }
}

COLD void emend_print_tokens(const emend_token *tokens, size_t count, FILE *out) {
  for (size_t i = 0; i < count; i++) {
    fprintf(out, "%d %llu %llu\n", tokens[i].kind, (unsigned long long)tokens[i].start,
            (unsigned long long)tokens[i].end);
  }
}
