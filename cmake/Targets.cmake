# Notes which folders a target's folder may include: its own, those of the targets that it links, and those that they
# pass on. tests/layers.cmake holds the sources to that.
function(camtune_layer target folder uses private)
  file(RELATIVE_PATH passed_on ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  foreach(used IN LISTS uses private)
    get_property(folders GLOBAL PROPERTY CAMTUNE_FOLDERS_OF_${used})
    if(used IN_LIST uses)
      list(APPEND passed_on ${folders})
    else()
      list(APPEND own ${folders})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES passed_on)
  set_property(GLOBAL PROPERTY CAMTUNE_FOLDERS_OF_${target} ${passed_on})
  string(JOIN " " line ${passed_on} ${own})
  if(NOT line MATCHES ^tests/)
    set_property(GLOBAL APPEND_STRING PROPERTY CAMTUNE_LAYERS "${line}\n")
  endif()
endfunction()

# camtune_folder(<folder> [MOC] [NAME <name>] [USES <target>...] [PRIVATE <target>...])
#
# Makes the static library camtune_<folder> of a folder's sources. It may include only its own headers and those of the
# targets that it uses.
function(camtune_folder folder)
  cmake_parse_arguments(ARG "MOC" "NAME" "USES;PRIVATE" ${ARGN})
  if(NOT ARG_NAME)
    set(ARG_NAME ${folder})
  endif()
  set(target camtune_${ARG_NAME})
  set(path ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${path}/*.cpp ${path}/*.h)
  add_library(${target} STATIC ${sources})
  set_target_properties(${target} PROPERTIES AUTOMOC ${ARG_MOC})
  target_link_libraries(${target} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})
  camtune_layer(${target} ${folder} "${ARG_USES}" "${ARG_PRIVATE}")

  # Highway includes a kernel's file once for each instruction set, which a shared unit would break.
  file(GLOB kernels CONFIGURE_DEPENDS ${path}/*_kernels.cpp)
  set_source_files_properties(${kernels} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# Makes <name>.cti, the simulator as a grabber, which exports what a version script lists and nothing else.
function(camtune_grabber_library name exports)
  add_library(${name}-cti MODULE)
  target_link_libraries(${name}-cti PRIVATE camtune_sim_grabber)
  target_link_options(${name}-cti PRIVATE LINKER:--version-script=${exports})
  set_target_properties(${name}-cti PROPERTIES OUTPUT_NAME ${name} PREFIX "" SUFFIX .cti LINK_DEPENDS ${exports}
                                               LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endfunction()
