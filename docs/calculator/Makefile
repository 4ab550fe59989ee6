# Needs bison, flex and emend.
EMEND = emend
CFLAGS = -O2 -Wall -Wextra
SHARED = calc.o calc.tab.o calc.lex.o emend.o

# The built-in rules would make calc.c from calc.y.
.SUFFIXES:

all: report repair

report repair: %: %.o $(SHARED)
	$(CC) $(LDFLAGS) -o $@ $^

%.o: %.c calc.h calc.tab.h emend.h
	$(CC) $(CFLAGS) -c $<

%.tab.c %.tab.h: %.y
	bison -d $<

%.lex.c: %.l
	flex -o $@ $<

emend.c: calc.y calc.l
	$(EMEND) export calc.y --target c --out .

emend.h: emend.c ;

.PHONY: all
.SECONDARY:
