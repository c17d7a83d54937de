camtune_library(common USES camtune_cameras PRIVATE CLI11::CLI11)
camtune_folder(camtune_common app/common USES core/rig)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(camtune_common TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(camtune_common translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

camtune_library(window MOC USES camtune_widgets camtune_common)
camtune_folder(camtune_window app/window USES app/common widgets/features widgets/gamma widgets/defects widgets/connection
                                              widgets/measure widgets/report widgets/recipes widgets/sensor widgets/manual
                                              widgets/flat widgets/line_scan widgets/optics)

# The further arguments are the folders that it uses besides app/common.
function(camtune_program name folder library)
  add_executable(${name})
  camtune_folder(${name} ${folder} USES app/common ${ARGN})
  camtune_optimise_lightly(${name})
  target_link_libraries(${name} PRIVATE camtune_common ${library})
  add_dependencies(${name} camtune-sim-cti)
endfunction()

camtune_program(camtune app/gui camtune_window app/window)
camtune_program(camtune-cli app/cli camtune_operations core/recipes)
camtune_program(camtune-sim app/sim camtune_cameras)

# The window looks for the manual at ../share/doc/camtune/docs, in the build tree too.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/doc/camtune)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/doc/camtune/docs SYMBOLIC RESULT linked)
if(NOT linked STREQUAL 0)
  file(COPY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${PROJECT_BINARY_DIR}/share/doc/camtune)
endif()
