#pragma once

#include "core/link/link.h"

#include <memory>

namespace camtune {

/// Speaks telnet over `connection`, and RFC 2217 if the server does, so that the baud rate can be set.
/// `connection` must outlive the link. `greeting` is what the server has sent so far, and `address` names it in
/// messages.
Result<std::unique_ptr<Link>> speakTelnet(Link& connection, ByteView greeting, const QString& address);

} // namespace camtune
