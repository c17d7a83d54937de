set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
# We use no modules, and newer CMakes would scan every file for them, with a tool that Clang does not always bring.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include_directories(${PROJECT_SOURCE_DIR})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# Parsing Qt's headers is most of the cost of a file, so files share a unit.
# Names in unnamed namespaces must therefore be unique within a library.
if(CAMTUNE_UNITY)
  set(CMAKE_UNITY_BUILD ON)
  # Most of the time goes into the libraries' headers and templates, which each unit pays for once.
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 48)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()
if(CAMTUNE_MOLD)
  add_link_options(-fuse-ld=mold LINKER:--as-needed)
endif()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # To ignore a Result is a mistake with every compiler, so it is an error in every build.
  add_compile_options(-Wall -Wextra -Wconversion -Werror=unused-result)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CAMTUNE_UNITY)
  # GCC spends a tenth of its time on collecting garbage, unless it may first grow to this many KiB.
  add_compile_options(--param=ggc-min-heapsize=1000000)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  # Clang's -Wconversion takes in changes of sign, and GCC's does not.
  add_compile_options(-Wno-sign-conversion)
  # Clang 19 blames us for a deprecated call inside the std::stable_sort of GCC 12's library.
  add_compile_options(-Wno-error=deprecated-declarations)
endif()
if(CAMTUNE_WERROR)
  add_compile_options(-Werror)
endif()
add_compile_definitions(QT_NO_KEYWORDS CAMTUNE_VERSION="${PROJECT_VERSION}")

if(CAMTUNE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # GCC documents that the sanitizers make this warning misfire. Other compilers do not know it.
    add_compile_options(-Wno-maybe-uninitialized)
  endif()
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()

if(CAMTUNE_TSAN)
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
endif()

# The moc of Qt 6.4 cannot parse these two headers of GCC 12, so it is told that it has seen them.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS -D_COMPARE)
