// The library with the strategy `models`. The export joins the files that this leads to.
#include "api/print.c"
#include "api/recorder.c"
#include "recovery/models/parser-recovery.c"
