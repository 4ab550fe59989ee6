cmake_minimum_required(VERSION 3.18)
project(calculator C)

find_package(BISON 3.6 REQUIRED)
find_package(FLEX REQUIRED)
find_program(EMEND emend REQUIRED)

set(out ${CMAKE_CURRENT_BINARY_DIR})
bison_target(parser calc.y ${out}/calc.tab.c DEFINES_FILE ${out}/calc.tab.h)
flex_target(lexer calc.l ${out}/calc.lex.c)
add_flex_bison_dependency(lexer parser)
add_custom_command(
  OUTPUT ${out}/emend.c ${out}/emend.h
  COMMAND ${EMEND} export ${CMAKE_CURRENT_SOURCE_DIR}/calc.y --target c --out ${out}
  DEPENDS calc.y calc.l
  VERBATIM)

add_library(calc OBJECT calc.c ${BISON_parser_OUTPUTS} ${FLEX_lexer_OUTPUTS} ${out}/emend.c)
target_include_directories(calc PUBLIC . ${out})

foreach(program report repair)
  add_executable(${program} ${program}.c)
  target_link_libraries(${program} calc)
endforeach()
