file(GLOB automata_sources CONFIGURE_DEPENDS automata/*.cpp)
nerode_library(nerode_automata ${automata_sources})
# Only the engine gains from -O3; the rest builds faster and smaller without it.
target_compile_options(nerode_automata PRIVATE $<$<CONFIG:Release>:-O3>)

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS
  support/*.cpp formats/*.cpp drawing/*.cpp assignment/*.cpp)
nerode_library(nerode_core ${core_sources})
target_link_libraries(nerode_core PUBLIC nerode_automata PRIVATE ${NERODE_LIBRARIES} Threads::Threads)
