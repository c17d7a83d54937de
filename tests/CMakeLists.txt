find_package(GTest REQUIRED)
find_package(OpenCV REQUIRED COMPONENTS videoio)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

camtune_folder(support USES camtune_rig camtune_procedures GTest::gmock rapidcheck)
target_compile_definitions(camtune_support PUBLIC CAMTUNE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  CAMTUNE_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# Takes the files that call Aravis themselves off a list. Each shows in the results as one skipped test.
function(camtune_leave_out_aravis list)
  foreach(source IN LISTS ${list})
    file(STRINGS ${source} includes_aravis REGEX "^#include <arv")
    if(includes_aravis)
      list(REMOVE_ITEM ${list} ${source})
      cmake_path(GET source FILENAME name)
      add_test(NAME NeedsAravis.${name} COMMAND ${CMAKE_COMMAND} -E false)
      set_tests_properties(NeedsAravis.${name} PROPERTIES SKIP_RETURN_CODE 1)
    endif()
  endforeach()
  return(PROPAGATE ${list})
endfunction()

function(camtune_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  if(NOT ARAVIS_FOUND)
    camtune_leave_out_aravis(sources)
    # Any other test that needs Aravis is stopped by the product's own refusal.
    set(properties PROPERTIES SKIP_REGULAR_EXPRESSION "built without Aravis")
  endif()
  add_executable(${folder}_tests ${sources})
  set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${folder}_tests PRIVATE camtune_support ${ARGN})
  # Tests spend their time in the code under test, and compile in half the time unoptimised.
  target_compile_options(${folder}_tests PRIVATE -O0)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES ${properties})
endfunction()

camtune_grabber_library(bare-grabber ${CMAKE_CURRENT_SOURCE_DIR}/support/bare_grabber.map)

camtune_tests(core camtune_model hwy::hwy opencv_videoio $<TARGET_NAME_IF_EXISTS:PkgConfig::ARAVIS> Qt6::Network)
add_dependencies(core_tests camtune-sim-cti bare-grabber-cti)
camtune_tests(widgets camtune_window Qt6::Test)
add_dependencies(widgets_tests camtune-sim-cti)
camtune_tests(end_to_end)
add_dependencies(end_to_end_tests camtune camtune-cli camtune-sim)

find_package(benchmark REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp bench/*.h)
add_executable(camtune-bench ${sources})
target_link_libraries(camtune-bench PRIVATE camtune_window benchmark::benchmark opencv_imgproc)
add_dependencies(camtune-bench camtune)
# Nobody times a sanitised build.
set_target_properties(camtune-bench PROPERTIES EXCLUDE_FROM_ALL ${CAMTUNE_SANITIZE})
