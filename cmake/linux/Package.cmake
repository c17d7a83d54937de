include(GNUInstallDirs)
# Otherwise the folders in the package would follow the builder's umask.
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)

# "sudo cmake --install" leaves this list as root's, and the user's next package could not write it.
install(CODE "file(REMOVE \"${PROJECT_BINARY_DIR}/install_manifest.txt\")")
install(TARGETS camtune camtune-cli camtune-sim)
# The programs look for it at ../lib/camtune, whatever the system's own folder for libraries is.
install(TARGETS camtune-sim-cti DESTINATION lib/camtune)
install(FILES resources/camtune.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/icons/camtune.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES packaging/org.example.CamTune.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES packaging/60-camtune.rules DESTINATION lib/udev/rules.d)
install(FILES README.md CONTRIBUTING.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/camtune)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/camtune)

# Each program prints its own manual page and completion.
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})
foreach(program camtune camtune-cli camtune-sim)
  add_custom_command(OUTPUT ${generated}/${program}.1.gz ${generated}/${program}.bash
                     COMMAND ${program} --language en --print-manual > ${program}.1
                     COMMAND gzip -9nf ${program}.1
                     COMMAND ${program} --language en --print-completion > ${program}.bash
                     DEPENDS ${program} WORKING_DIRECTORY ${generated})
  add_custom_target(${program}-manual ALL DEPENDS ${generated}/${program}.1.gz)
  install(FILES ${generated}/${program}.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${generated}/${program}.bash RENAME ${program}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()

# The project has no mail address, and Debian requires one. This domain is reserved for examples.
set(CPACK_PACKAGE_CONTACT "The CamTune project <camtune@example.org>")

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS LICENSE)
file(READ LICENSE licence)
string(STRIP "${licence}" licence)
configure_file(packaging/copyright.in ${generated}/copyright @ONLY)
string(TIMESTAMP date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(packaging/changelog.in ${generated}/changelog @ONLY)
add_custom_command(OUTPUT ${generated}/changelog.gz COMMAND gzip -9nkf changelog
                   DEPENDS ${generated}/changelog WORKING_DIRECTORY ${generated})
add_custom_target(changelog ALL DEPENDS ${generated}/changelog.gz)
install(FILES ${generated}/copyright ${generated}/changelog.gz DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/camtune)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME camtune)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Changes and verifies a camera's settings over its serial link, tunes its gamma
table on the live picture, and finds and marks its defect pixels.")
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-inter")
foreach(library libavcodec libavformat libavutil libswscale)
  string(REGEX MATCH "^[0-9]+" major ${FFMPEG_${library}_VERSION})
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${library}${major}")
endforeach()
# The style sheet's arrows and ticks need the SVG image plugin, which Debian took out of libqt6svg6 at this version.
string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins | libqt6svg6 (<< 6.7.2-5~)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-noto-cjk")
include(CPack)
