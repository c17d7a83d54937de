#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

enum class ServerMode {
    ByGreeting, ///< Telnet if the server opens with it, and else raw.
    Telnet,     ///< For a server that waits to be spoken to. A raw one would pass the negotiation on to the camera.
};

/// A serial device server, as "HOST:PORT". Its baud rate is fixed unless it speaks RFC 2217.
Result<std::unique_ptr<Link>> openDeviceServer(const QString& address, ServerMode mode);

} // namespace camtune
