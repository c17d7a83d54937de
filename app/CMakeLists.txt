camtune_folder(common USES camtune_rig CLI11::CLI11)
file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
qt_add_lrelease(camtune_common TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(camtune_common translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

camtune_folder(window MOC USES camtune_features camtune_gamma camtune_defect_widgets camtune_connection camtune_measure camtune_report
                              camtune_sensor camtune_manual camtune_common)

function(camtune_program name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE camtune_common ${ARGN})
  camtune_layer(${name} ${folder} "camtune_common;${ARGN}" "")
  add_dependencies(${name} camtune-sim-cti)
endfunction()

camtune_program(camtune gui camtune_window)
camtune_program(camtune-cli cli camtune_measurement)
camtune_program(camtune-sim sim)

# The window looks for the manual at ../share/doc/camtune/docs, in the build tree too.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/doc/camtune)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/docs ${PROJECT_BINARY_DIR}/share/doc/camtune/docs SYMBOLIC RESULT linked)
if(NOT linked STREQUAL 0)
  file(COPY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${PROJECT_BINARY_DIR}/share/doc/camtune)
endif()
