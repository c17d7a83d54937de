# Stand-ins that the tests for Windows need.
add_library(neighbour SHARED neighbour.cpp)
add_library(needs-neighbour MODULE needs_neighbour.cpp)
target_link_libraries(needs-neighbour PRIVATE neighbour)
set_target_properties(neighbour needs-neighbour PROPERTIES PREFIX "" RUNTIME_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/maker
                                                           LIBRARY_OUTPUT_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/maker)
add_executable(console-event console_event.cpp)
target_link_options(console-event PRIVATE -static)
add_dependencies(core_tests needs-neighbour console-event)
