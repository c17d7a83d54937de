# Finds the OpenCV modules named as components, and makes a target OpenCV::<module> of each. Debian keeps OpenCV's own
# CMake file in libopencv-dev, which depends on every module and brings 580 MiB.
find_path(OpenCVModules_INCLUDE_DIR opencv2/core.hpp PATH_SUFFIXES opencv4)
# Debian keeps the headers that depend on the processor in a folder of their own.
find_path(OpenCVModules_CONFIG_DIR opencv2/cvconfig.h PATH_SUFFIXES opencv4)

foreach(module IN LISTS OpenCVModules_FIND_COMPONENTS)
  find_library(OpenCVModules_${module}_LIBRARY opencv_${module})
  if(OpenCVModules_${module}_LIBRARY)
    set(OpenCVModules_${module}_FOUND ON)
    add_library(OpenCV::${module} UNKNOWN IMPORTED)
    set_target_properties(OpenCV::${module} PROPERTIES
                          IMPORTED_LOCATION ${OpenCVModules_${module}_LIBRARY}
                          INTERFACE_INCLUDE_DIRECTORIES "${OpenCVModules_INCLUDE_DIR};${OpenCVModules_CONFIG_DIR}")
  endif()
endforeach()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(OpenCVModules REQUIRED_VARS OpenCVModules_INCLUDE_DIR OpenCVModules_CONFIG_DIR
                                  HANDLE_COMPONENTS)
