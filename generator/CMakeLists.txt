file(GLOB_RECURSE generator_sources CONFIGURE_DEPENDS *.cpp)
nerode_library(nerode_generator ${generator_sources})
target_link_libraries(nerode_generator PUBLIC nerode_core)
