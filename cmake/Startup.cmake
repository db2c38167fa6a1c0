# Links a program statically, and so that it starts quickly. Each step after the first is taken
# only where the toolchain shows that it works.
include(CheckCXXSourceRuns)
include(CheckLinkerFlag)

function(nerode_link_for_startup target order)
  target_link_options(${target} PRIVATE -static LINKER:--gc-sections $<$<CONFIG:Release>:-s>)

  # The code that a check runs lies together. scripts/order.sh finds it, with the help of the map.
  check_linker_flag(CXX "-static;-T${order}" NERODE_CAN_ORDER_CODE)
  if(NERODE_CAN_ORDER_CODE)
    target_link_options(${target} PRIVATE -T${order} LINKER:-Map=$<TARGET_FILE:${target}>.map)
    set_target_properties(${target} PROPERTIES LINK_DEPENDS ${order})
  endif()

  # A static program registers its unwind tables, and its first exception sorts them, which takes
  # longer than a check. The calls are weak, so renaming drops them; the linker's index is used.
  set(indexed -Wl,--eh-frame-hdr,--wrap=__register_frame_info,--wrap=__deregister_frame_info)
  if(NOT CMAKE_CROSSCOMPILING)
    set(CMAKE_REQUIRED_LINK_OPTIONS -static ${indexed})
    check_cxx_source_runs("int main() { try { throw 0; } catch (int code) { return code; } }"
      NERODE_CAN_UNWIND_BY_INDEX)
  endif()
  if(NERODE_CAN_UNWIND_BY_INDEX)
    target_link_options(${target} PRIVATE ${indexed})
  endif()
endfunction()
