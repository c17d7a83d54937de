#pragma once

#include "core/device/raw_access.h"
#include "core/drivers/described/register_settings.h"
#include "core/protocol/channel.h"

namespace camtune {

/// Such as "write ExposureTime = 5000 µs, ACK, 12 ms". `state` supplies the bits that the exchange does not carry.
QString describeExchange(const FeatureMap& description, const Registers& state, const Exchange& exchange);

enum class Shown { AsBytes, AsText };
/// Passes each exchange on to `log`, which can put it into words by the values that `settings` had last.
ExchangeObserver logWithMeanings(const Logger& log, const std::shared_ptr<const FeatureMap>& description,
                                 const SettingsCache& settings, Shown shown);

} // namespace camtune
