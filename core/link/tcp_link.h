#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

/// A connection to "HOST:PORT" that carries bytes as they are. It has no baud rate to set.
Result<std::unique_ptr<Link>> openTcpLink(const QString& address);

} // namespace camtune
