# Installs into one folder that needs nothing else. packaging/windows/build makes the zip and the installer of it.
set(CAMTUNE_LICENCES "" CACHE PATH "The folder in which build-libraries has kept the libraries' notices")
if(NOT ARAVIS_FOUND)
  message(FATAL_ERROR "The package for Windows must have Aravis.")
endif()

add_custom_command(OUTPUT camtune.ico DEPENDS resources/icons/camtune.svg VERBATIM
                   COMMAND rsvg-convert -w 256 -o icon.png ${PROJECT_SOURCE_DIR}/resources/icons/camtune.svg
                   COMMAND magick icon.png -define icon:auto-resize=256,64,48,32,24,16 camtune.ico)
configure_file(packaging/windows/program.rc.in program.rc @ONLY)
set_source_files_properties(${PROJECT_BINARY_DIR}/program.rc PROPERTIES
                            OBJECT_DEPENDS "${PROJECT_BINARY_DIR}/camtune.ico;${PROJECT_SOURCE_DIR}/packaging/windows/program.manifest")
add_library(program_resources OBJECT ${PROJECT_BINARY_DIR}/program.rc)
foreach(program camtune camtune-cli camtune-sim)
  target_link_libraries(${program} PRIVATE program_resources)
endforeach()
set_target_properties(camtune PROPERTIES WIN32_EXECUTABLE ON)

install(TARGETS camtune camtune-cli camtune-sim camtune-sim-cti DESTINATION .)
install(FILES docs/manual/windows.md DESTINATION . RENAME README.txt)
install(DIRECTORY docs DESTINATION .)

file(GENERATE OUTPUT prompt.cmd CONTENT "@set \"PATH=%~dp0;%PATH%\"\n@echo camtune-cli --help\n" NEWLINE_STYLE CRLF)
install(FILES ${PROJECT_BINARY_DIR}/prompt.cmd DESTINATION .)

# Qt looks for its plugins and translations beside the program, once this file says so.
file(GENERATE OUTPUT qt.conf CONTENT "[Paths]\nPrefix = .\n")
install(FILES ${PROJECT_BINARY_DIR}/qt.conf DESTINATION .)
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::Core Qt6::Gui Qt6::Widgets Qt6::Network Qt6::SerialPort Qt6::Svg DESTINATION .)
foreach(plugin platforms/qwindows imageformats/qjpeg imageformats/qsvg iconengines/qsvgicon)
  cmake_path(GET plugin PARENT_PATH kind)
  install(FILES ${CMAKE_STAGING_PREFIX}/plugins/${plugin}.dll DESTINATION plugins/${kind})
endforeach()
foreach(language de ja zh_CN)
  install(FILES /usr/share/qt6/translations/qtbase_${language}.qm DESTINATION translations)
endforeach()
foreach(style Regular Italic SemiBold Bold)
  install(FILES /usr/share/fonts/opentype/inter/Inter-${style}.otf DESTINATION fonts)
endforeach()

execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-libgcc-file-name OUTPUT_VARIABLE libgcc)
cmake_path(GET libgcc PARENT_PATH compiler_folder)
install(CODE "
  set(CMAKE_GET_RUNTIME_DEPENDENCIES_PLATFORM windows+pe)
  set(CMAKE_GET_RUNTIME_DEPENDENCIES_TOOL objdump)
  set(CMAKE_GET_RUNTIME_DEPENDENCIES_COMMAND ${CMAKE_OBJDUMP})
  set(strip ${CMAKE_STRIP})
  set(folders ${CMAKE_STAGING_PREFIX}/bin ${compiler_folder} /usr/x86_64-w64-mingw32/lib)")
install(CODE [[
  file(GLOB_RECURSE parts ${CMAKE_INSTALL_PREFIX}/*.exe ${CMAKE_INSTALL_PREFIX}/*.cti ${CMAKE_INSTALL_PREFIX}/*.dll)
  # CMake looks for each name in small letters, so it would not find Qt's.
  file(GET_RUNTIME_DEPENDENCIES MODULES ${parts} DIRECTORIES ${folders} PRE_EXCLUDE_REGEXES ^qt6 ^api-ms-win-
       RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR others)
  foreach(other IN LISTS others)
    cmake_path(GET other STEM name)
    string(TOLOWER ${name} name)
    if(NOT EXISTS /usr/x86_64-w64-mingw32/lib/lib${name}.a)
      message(FATAL_ERROR "${other} was not found, and is no part of Windows.")
    endif()
  endforeach()
  foreach(library IN LISTS libraries)
    cmake_path(GET library FILENAME name)
    execute_process(COMMAND ${strip} -o ${CMAKE_INSTALL_PREFIX}/${name} ${library} COMMAND_ERROR_IS_FATAL ANY)
  endforeach()]])

install(FILES packaging/windows/NOTICES.txt DESTINATION licences)
install(FILES LICENSE DESTINATION licences RENAME CamTune.txt)
install(DIRECTORY ${CAMTUNE_LICENCES}/ DESTINATION licences REGEX "/(googletest|rapidcheck)$" EXCLUDE)
foreach(package fonts-inter gcc-mingw-w64-base libz-mingw-w64 mingw-w64-common qt6-translations-l10n)
  install(FILES /usr/share/doc/${package}/copyright DESTINATION licences/${package} RENAME debian-copyright.txt)
endforeach()
foreach(text Apache-2.0 BSD CC0-1.0 GPL-2 GPL-3 LGPL-2 LGPL-2.1 LGPL-3 MPL-1.1 MPL-2.0)
  install(FILES /usr/share/common-licenses/${text} DESTINATION licences/common-licenses RENAME ${text}.txt)
endforeach()
