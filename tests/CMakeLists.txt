find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

camtune_library(support USES camtune_procedures GTest::gmock rapidcheck)
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
target_sources(camtune_support PRIVATE ${sources})
camtune_system_sources(camtune_support tests/support)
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
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h ${folder}/${CAMTUNE_SYSTEM}/*.cpp)
  if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/main.cpp)
    list(APPEND sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
  endif()
  if(NOT ARAVIS_FOUND)
    camtune_leave_out_aravis(sources)
    # Any other test that needs Aravis is stopped by the product's own refusal.
    set(properties PROPERTIES SKIP_REGULAR_EXPRESSION "built without Aravis")
  endif()
  add_executable(${folder}_tests ${sources})
  set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
  target_link_libraries(${folder}_tests PRIVATE camtune_support ${ARGN})
  # Tests spend their time in the code under test, and compile in half the time unoptimised.
  # Their many inline functions then need more sections than an ordinary object file of Windows can have.
  target_compile_options(${folder}_tests PRIVATE -O0 $<$<PLATFORM_ID:Windows>:-Wa,-mbig-obj>)
  gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES ${properties})
endfunction()

camtune_grabber_library(bare-grabber ${CMAKE_CURRENT_SOURCE_DIR}/support/bare_grabber.map)

camtune_tests(core camtune_model hwy::hwy $<TARGET_NAME_IF_EXISTS:PkgConfig::ARAVIS> Qt6::Network)
add_dependencies(core_tests camtune-sim-cti bare-grabber-cti)
if(WIN32)
  # The other tests need Linux's tools. scripts/check-windows tries the programs.
  add_subdirectory(windows)
  return()
endif()

camtune_tests(widgets camtune_window Qt6::Test)
add_dependencies(widgets_tests camtune-sim-cti)
# The window's tests in which the most threads meet, once more in a program of their own, so that only they need be built.
if(CAMTUNE_TSAN)
  set(threaded main window_fixture gamma_test main_job_test safety_test sources_test defects_test)
  list(TRANSFORM threaded REPLACE ".+" "widgets/\\0.cpp")
  add_executable(threads_tests ${threaded})
  set_target_properties(threads_tests PROPERTIES UNITY_BUILD ON)
  target_link_libraries(threads_tests PRIVATE camtune_support camtune_window Qt6::Test)
  gtest_discover_tests(threads_tests TEST_PREFIX Threads. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                       PROPERTIES SKIP_REGULAR_EXPRESSION "built without Aravis")
endif()
camtune_tests(end_to_end)
add_dependencies(end_to_end_tests camtune camtune-cli camtune-sim)

get_property(layers GLOBAL PROPERTY CAMTUNE_LAYERS)
file(GENERATE OUTPUT layers.txt CONTENT "${layers}")
add_test(NAME Layers.EveryIncludeFollowsTheArrows
         COMMAND ${CMAKE_COMMAND} -DLAYERS=layers.txt -DSOURCE=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)
add_test(NAME Sources.NoneUsesWhatIsKeptFromIt
         COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/forbidden.cmake)

# It compiles as it stands, so a failure with one macro is that macro's doing.
add_library(mistakes OBJECT must_not_compile/mistakes.cpp)
target_link_libraries(mistakes PRIVATE camtune_cameras)
foreach(pair IGNORED_RESULT/unused-result FEATURE_BY_STRING/find WIDGET_POINT_AS_FRAME_POINT/FramePoint
             TABLE_POINT_AS_SENSOR_POINT/InTable)
  cmake_path(GET pair PARENT_PATH mistake)
  cmake_path(GET pair FILENAME word)
  add_test(NAME DoesNotCompile.${mistake} COMMAND_EXPAND_LISTS
           COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -fPIC -fsyntax-only -DQT_NO_KEYWORDS -D${mistake}
                   $<TARGET_PROPERTY:mistakes,COMPILE_OPTIONS> "-I$<JOIN:$<FILTER:$<TARGET_PROPERTY:mistakes,INCLUDE_DIRECTORIES>,EXCLUDE,^/usr/include$>,;-I>"
                   ${CMAKE_CURRENT_SOURCE_DIR}/must_not_compile/mistakes.cpp)
  set_tests_properties(DoesNotCompile.${mistake} PROPERTIES ENVIRONMENT LC_ALL=C PASS_REGULAR_EXPRESSION "error: [^\n]*${word}")
endforeach()

find_package(benchmark REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp bench/*.h)
add_executable(camtune-bench ${sources})
target_link_libraries(camtune-bench PRIVATE camtune_window benchmark::benchmark OpenCV::imgproc OpenCV::core)
add_dependencies(camtune-bench camtune)
# Nobody times a sanitised build.
set_target_properties(camtune-bench PROPERTIES EXCLUDE_FROM_ALL ${CAMTUNE_SANITIZE})
