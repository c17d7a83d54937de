# A project of its own, which tests/fuzz/run builds with Clang. It compiles only the parsers and what they need.
cmake_minimum_required(VERSION 3.25)
project(CamTuneFuzz LANGUAGES CXX)

find_package(Qt6 REQUIRED COMPONENTS Core)
find_package(hwy REQUIRED)
find_package(tl-expected REQUIRED)

set(core ${PROJECT_SOURCE_DIR}/../../core)
set(sources
    base/files base/files_posix base/table_file base/text
    defects/coordinate_words defects/defect_list_file defects/defect_listing defects/defect_map defects/defect_tables
    drivers/text/frames drivers/text/number_form drivers/text/template
    gige/addresses gige/packets
    imaging/frame imaging/frame_record imaging/large_pages_posix imaging/netpbm_file imaging/pixel_format
    imaging/row_kernels imaging/stored_image
    tone/curve_meaning tone/curve_numbers tone/gamma_table)
list(TRANSFORM sources REPLACE ".+" "${core}/\\0.cpp")
set_source_files_properties(${core}/imaging/row_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(camtune-fuzz fuzz_parsers.cpp ${sources})
set_target_properties(camtune-fuzz PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_features(camtune-fuzz PRIVATE cxx_std_20)
target_compile_definitions(camtune-fuzz PRIVATE QT_NO_KEYWORDS HWY_COMPILE_ONLY_STATIC _GLIBCXX_ASSERTIONS)
target_include_directories(camtune-fuzz PRIVATE ${core}/..)
set(checks -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(camtune-fuzz PRIVATE -O1 -g1 ${checks})
target_link_options(camtune-fuzz PRIVATE ${checks})
target_link_libraries(camtune-fuzz PRIVATE Qt6::Core hwy::hwy tl::expected)
