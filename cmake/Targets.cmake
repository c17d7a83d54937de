# camtune_library(<name> [MOC] [PIXELS] [USES <target>...] [PRIVATE <target>...])
#
# Makes the static library camtune_<name>, which camtune_folder() fills. There are few libraries, because a unity build
# pays for Qt's headers once in each. PIXELS marks one with loops over every pixel.
function(camtune_library name)
  cmake_parse_arguments(ARG "MOC;PIXELS" "" "USES;PRIVATE" ${ARGN})
  add_library(camtune_${name} STATIC)
  set_target_properties(camtune_${name} PROPERTIES AUTOMOC ${ARG_MOC})
  target_link_libraries(camtune_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})
  if(NOT ARG_PIXELS)
    camtune_optimise_lightly(camtune_${name})
  endif()
endfunction()

# Code that waits for a camera or a user gains nothing from -O2, which takes half as long again to compile.
function(camtune_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# camtune_folder(<target> <folder> [USES <folder>...] [PRIVATE <folder>...])
#
# Adds a folder's sources to a target. They may include their own folder, the folders named here, and whatever those
# pass on by USES. tests/layers.cmake holds them to that. Each folder is given from the top of the repository.
function(camtune_folder target folder)
  cmake_parse_arguments(ARG "" "" "USES;PRIVATE" ${ARGN})
  set(path ${PROJECT_SOURCE_DIR}/${folder})
  file(GLOB sources CONFIGURE_DEPENDS ${path}/*.cpp ${path}/*.h)
  target_sources(${target} PRIVATE ${sources})
  # Highway includes a kernel's file once for each instruction set, which a shared unit would break.
  list(FILTER sources INCLUDE REGEX "_kernels\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

  set(passed_on ${folder})
  foreach(used IN LISTS ARG_USES ARG_PRIVATE)
    get_property(folders GLOBAL PROPERTY CAMTUNE_FOLDERS_OF_${used})
    if(NOT folders)
      message(FATAL_ERROR "${folder} uses ${used}, which must be declared before it.")
    elseif(used IN_LIST ARG_USES)
      list(APPEND passed_on ${folders})
    else()
      list(APPEND own ${folders})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES passed_on)
  set_property(GLOBAL PROPERTY CAMTUNE_FOLDERS_OF_${folder} ${passed_on})
  string(JOIN " " line ${passed_on} ${own})
  set_property(GLOBAL APPEND_STRING PROPERTY CAMTUNE_LAYERS "${line}\n")
endfunction()

# camtune_part(<target> <folder> <condition>)
#
# Adds the sources of an optional part, such as core/genicam/aravis, if the variable <condition> is true. Otherwise the
# file beside its folder stands in for it, such as without_aravis.cpp.
function(camtune_part target folder condition)
  if(${condition})
    file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*)
    target_sources(${target} PRIVATE ${sources})
    string(REGEX REPLACE "([^/]+)$" "without_\\1.cpp" stand_in ${PROJECT_SOURCE_DIR}/${folder})
    set_source_files_properties(${stand_in} PROPERTIES HEADER_FILE_ONLY ON)
  endif()
endfunction()

# Adds the sources that a folder has for this system, in its subfolder linux or windows.
function(camtune_system_sources target folder)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/${CAMTUNE_SYSTEM}/*.cpp
                                      ${PROJECT_SOURCE_DIR}/${folder}/${CAMTUNE_SYSTEM}/*.h)
  target_sources(${target} PRIVATE ${sources})
endfunction()

# Makes <name>.cti, the simulator as a grabber, which exports what a version script lists and nothing else.
function(camtune_grabber_library name exports)
  add_library(${name}-cti MODULE)
  target_link_libraries(${name}-cti PRIVATE camtune_sim_grabber)
  target_link_options(${name}-cti PRIVATE LINKER:--version-script=${exports})
  set_target_properties(${name}-cti PROPERTIES OUTPUT_NAME ${name} PREFIX "" SUFFIX .cti LINK_DEPENDS ${exports}
                                               LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endfunction()
