#pragma once

#include "core/capture/frame_source.h"

namespace camtune {

/// `address` is "PRODUCER.cti" or "PRODUCER.cti#INDEX". With no `profilePath`, the first known profile is taken whose
/// features the grabber has.
Result<SourcePtr> openGenTlSource(const QString& address, const QString& profilePath = {});

} // namespace camtune
