#pragma once

#include <QFileDevice>
#include <system_error>

namespace camtune {

/// Waits until the disk has what was written. A network or full disk may report its failure only now.
std::error_code syncToDisk(QFileDevice& file);

/// A program started with a closed standard stream would give its number to the next file or port that it opens, and
/// then print into that. This fills each gap with something that refuses writes.
void occupyClosedStreams();

} // namespace camtune
