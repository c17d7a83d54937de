#pragma once

#include "core/grabber/remote_device.h"

namespace camtune {

/// `address` is "PRODUCER.cti" or "PRODUCER.cti#INDEX". With no `profilePath`, the first known profile is taken whose
/// features the grabber has.
Result<SourcePtr> openGenTlSource(const QString& address, const QString& profilePath = {});

/// A camera that describes itself through the grabber, as on CoaXPress.
Result<RemoteDevice> openGenTlDevice(const QString& address);

} // namespace camtune
