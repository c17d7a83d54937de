cmake_minimum_required(VERSION 3.25)
project(CamTune VERSION 0.1.0 DESCRIPTION "Sets up machine-vision cameras" LANGUAGES C CXX)

option(CAMTUNE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CAMTUNE_TESTS "Build the tests and benchmarks" ON)

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets SerialPort Charts Svg)
find_package(OpenCV 4.6 REQUIRED COMPONENTS core imgproc imgcodecs)
find_package(hwy REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(muparser REQUIRED)
find_package(CLI11 REQUIRED)
find_package(tl-expected REQUIRED)

add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)

if(CAMTUNE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
