#pragma once

#include "core/base/result.h"

#include <cstdint>

namespace camtune {

/// The registers that GigE Vision gives every camera, whatever its description names.
enum class GigeRegister : std::uint32_t {
    AddressMethods = 0x0014,
    PersistentAddress = 0x064C,
    PersistentMask = 0x065C,
    PersistentGateway = 0x066C,
    LinkSpeed = 0x0670,        ///< In Mbit/s. It is optional.
    HeartbeatTimeout = 0x0938, ///< In ms.
    TicksPerSecondHigh = 0x093C,
    TicksPerSecondLow = 0x0940,
    Control = 0x0A00,
    StreamPort = 0x0D00,
    PacketSize = 0x0D04,
    PacketDelay = 0x0D08, ///< In ticks.
    StreamAddress = 0x0D18,
};

class GigeRegisters {
public:
    virtual ~GigeRegisters() = default;

    virtual Result<std::uint32_t> read(GigeRegister which) = 0;
    /// It takes control of the camera, if it has none.
    virtual Result<> write(GigeRegister which, std::uint32_t value) = 0;
    virtual bool hasControl() const = 0;
};

/// A GigE Vision camera takes changes from one program at a time.
tl::unexpected<Error> controlledElsewhere();

} // namespace camtune
