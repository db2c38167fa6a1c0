file(GLOB automata_sources CONFIGURE_DEPENDS automata/*.cpp)
nerode_library(nerode_automata ${automata_sources})
# Only the engine gains from -O3; the rest builds faster and smaller without it.
target_compile_options(nerode_automata PRIVATE $<$<CONFIG:Release>:-O3>)
