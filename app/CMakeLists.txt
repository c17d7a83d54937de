camtune_folder(common USES camtune_rig CLI11::CLI11)
camtune_folder(window MOC USES camtune_features camtune_gamma camtune_defect_widgets camtune_connection camtune_measure)

function(camtune_program name folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_executable(${name} ${sources})
  target_link_libraries(${name} PRIVATE camtune_common ${ARGN})
  add_dependencies(${name} camtune-sim-cti)
endfunction()

camtune_program(camtune gui camtune_window)
camtune_program(camtune-cli cli camtune_procedures)
camtune_program(camtune-sim sim)
