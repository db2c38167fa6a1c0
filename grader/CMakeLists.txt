file(GLOB grader_sources CONFIGURE_DEPENDS
  *.cpp class/*.cpp feedback/*.cpp intake/*.cpp platforms/*.cpp repair/*.cpp reports/*.cpp scoring/*.cpp tasks/*.cpp)
nerode_library(nerode_grader ${grader_sources})
target_link_libraries(nerode_grader PUBLIC nerode_core)
