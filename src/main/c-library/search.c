// The library with the strategy `search`. The export joins the files that this leads to.
#include "api/print.c"
#include "api/recorder.c"
#include "recovery/search/recovery.c"
