# The options that differ between systems. The calls that do are in src/wec/core/detail/system.cpp.

# Lets code that may go into a shared library inline its own calls. On macOS it always can.
function(wec_inline_own_calls target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON VISIBILITY_INLINES_HIDDEN ON)
  if(NOT APPLE)
    target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  endif()
endfunction()

# The module exports nothing of the static libraries in it, of which CaDiCaL is not made to be shared.
function(wec_module_options target)
  if(APPLE)
    target_link_options(${target} PRIVATE LINKER:-exported_symbol,_PyInit__core)
    # macOS declares makecontext only under the first of these, which hides much else without the second.
    target_compile_definitions(${target} PRIVATE _XOPEN_SOURCE=700 _DARWIN_C_SOURCE)
  else()
    target_link_options(${target} PRIVATE LINKER:--exclude-libs,ALL)
  endif()
endfunction()
