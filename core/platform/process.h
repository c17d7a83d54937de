#pragma once

#include <cstddef>

namespace camtune::platform {

/// Each program calls this first. It readies the standard streams, the timers and the place of the preferences.
void prepareProcess();

/// From now on Ctrl-C, a request to terminate and the closing of the terminal call `handler`, and do not end the
/// program. The handler may do no more than set an atomic flag. Windows ends the program all the same five seconds
/// after its console was closed.
void onStopRequest(void (*handler)());

/// Without a display, Qt would abort before a window's arguments are read.
bool hasDisplay();
/// Before a QGuiApplication is made: lets it draw, with the system's fonts, whether or not there is a display.
void drawWithoutDisplay();

/// Lets the window's thread go first when the cores are short.
void yieldThisThreadToTheWindow();

/// For memory that has not been touched yet. In pages of 4 kB, the first touch of a frame takes longer than filling it.
/// It does nothing for a small block, or where the system cannot.
void preferLargePages(void* memory, std::size_t bytes);

} // namespace camtune::platform
