#pragma once

#include "link.h"

#include <memory>

namespace camtune {

/// A serial device server in raw mode, as "HOST:PORT". The server fixes the baud rate.
Result<std::unique_ptr<Link>> openTcpLink(const QString& address);

} // namespace camtune
