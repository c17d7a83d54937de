#pragma once

#include "core/gige/discovery.h"

#include <span>

namespace camtune {

/// Refuses an address that no host can have, and a gateway outside its subnet.
Result<> requireSensibleAddress(HostAddress host, Ipv4 gateway);
/// Refuses an address that this computer, another of `cameras`, or any other host on the adapter has. A host that is
/// switched off cannot be seen. It takes a second, or ten if a host has had the address of late.
Result<> requireFreeAddress(Ipv4 address, MacAddress taker, const Adapter& adapter,
                            std::span<const GigeCamera> cameras);
/// One in the adapter's subnet. A camera mostly gets the same one each time.
Result<HostAddress> findFreeAddress(MacAddress taker, const Adapter& adapter, std::span<const GigeCamera> cameras);

} // namespace camtune
