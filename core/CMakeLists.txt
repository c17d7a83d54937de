find_package(PNG REQUIRED)

# A library of its own, so that the macros of windows.h reach no other file of a shared unit.
camtune_library(platform USES Qt6::Core Qt6::SerialPort tl::expected)
camtune_folder(camtune_platform core/platform)
camtune_system_sources(camtune_platform core/platform)
set_source_files_properties(platform/linux/pseudo_terminal.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(WIN32)
  target_link_libraries(camtune_platform PRIVATE iphlpapi winmm ws2_32)
endif()

camtune_library(base MOC USES camtune_platform
                PRIVATE CLI11::CLI11 tomlplusplus::tomlplusplus Qt6::Network ZLIB::ZLIB)
camtune_folder(camtune_base core/base USES core/platform)
camtune_folder(camtune_base core/link USES core/base)
camtune_folder(camtune_base core/protocol USES core/link)
camtune_folder(camtune_base core/tone USES core/base)
camtune_folder(camtune_base core/genicam USES core/base)

camtune_library(frames MOC PIXELS USES camtune_base Qt6::Gui
                PRIVATE hwy::hwy OpenCV::imgproc OpenCV::core PkgConfig::LCMS PNG::PNG TIFF::TIFF ZLIB::ZLIB
                        Qt6::Network)
camtune_folder(camtune_frames core/imaging USES core/tone)
camtune_folder(camtune_frames core/defects USES core/imaging)
camtune_folder(camtune_frames core/optics USES core/defects)
camtune_folder(camtune_frames core/capture USES core/imaging)
camtune_folder(camtune_frames core/sim USES core/link core/capture core/genicam core/optics)
camtune_part(camtune_frames core/capture/video CAMTUNE_VIDEO)
# Only the headers: the libraries are loaded when a video needs them.
target_include_directories(camtune_frames SYSTEM PRIVATE ${FFMPEG_INCLUDE_DIRS})
if(CAMTUNE_TSAN)
  # Unoptimised, a frame would take seconds.
  target_compile_options(camtune_frames PRIVATE -O2)
endif()

camtune_library(cameras USES camtune_frames PRIVATE muparser::muparser Qt6::Network)
# On Windows, Qt defines _UNICODE, and muParser's header would then declare other functions than its library has.
qt_disable_unicode_defines(camtune_cameras)
camtune_folder(camtune_cameras core/device USES core/defects)
camtune_folder(camtune_cameras core/gige USES core/capture)
camtune_folder(camtune_cameras core/grabber USES core/gige core/genicam)
camtune_folder(camtune_cameras core/drivers/described USES core/device core/protocol)
camtune_folder(camtune_cameras core/drivers/registers USES core/drivers/described)
camtune_folder(camtune_cameras core/drivers/text USES core/drivers/described)
camtune_folder(camtune_cameras core/drivers/genicam USES core/device core/protocol core/grabber)
camtune_folder(camtune_cameras core/camera USES core/device)
camtune_folder(camtune_cameras core/storage USES core/camera)
camtune_folder(camtune_cameras core/rig USES core/camera core/sim core/grabber
               PRIVATE core/drivers/registers core/drivers/text core/drivers/genicam)

camtune_library(procedures PIXELS USES camtune_cameras)
camtune_folder(camtune_procedures core/procedures USES core/storage core/capture core/optics)
camtune_folder(camtune_procedures core/measurement USES core/procedures)

camtune_library(operations USES camtune_procedures)
camtune_folder(camtune_operations core/reports USES core/measurement)
camtune_folder(camtune_operations core/operations USES core/reports core/rig)
camtune_folder(camtune_operations core/recipes USES core/operations)

camtune_library(model MOC USES camtune_operations)
camtune_folder(camtune_model core/model USES core/operations)

camtune_part(camtune_base core/genicam/aravis ARAVIS_FOUND)
camtune_part(camtune_cameras core/grabber/aravis ARAVIS_FOUND)
foreach(library base cameras)
  target_link_libraries(camtune_${library} PRIVATE $<TARGET_NAME_IF_EXISTS:PkgConfig::ARAVIS>)
endforeach()

file(GLOB sources CONFIGURE_DEPENDS sim/grabber/*.cpp sim/grabber/*.h)
add_library(camtune_sim_grabber OBJECT ${sources})
target_link_libraries(camtune_sim_grabber PUBLIC camtune_frames)
camtune_optimise_lightly(camtune_sim_grabber)
camtune_grabber_library(camtune-sim ${CMAKE_CURRENT_SOURCE_DIR}/sim/grabber/exports.map)

foreach(folder cameras grabbers defect-schemes flat-schemes genicam)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/${folder}/*.toml)
  string(MAKE_C_IDENTIFIER ${folder} name)
  qt_add_resources(camtune_cameras ${name} PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${files})
endforeach()
