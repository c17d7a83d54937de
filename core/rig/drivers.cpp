#include "core/rig/drivers.h"

#include "core/drivers/genicam/genicam_driver.h"
#include "core/drivers/registers/register_driver.h"
#include "core/drivers/registers/register_reader.h"
#include "core/drivers/text/text_driver.h"
#include "core/drivers/text/text_reader.h"

namespace camtune {

std::span<const DriverFactory> driverFactories() {
    static const std::array<DriverFactory, 6> all{{
        // It takes any byte from 192 up for a write, and answers every other pair with an error.
        {"xiimus", readRegisterMap, RegisterDriver::open},
        // Such a camera may take any control byte in another question for the start of a write.
        {"frames", readFramesDescription, TextDriver::open},
        // Its first questions stay below 128.
        {"sentech", readRegisterMap, RegisterDriver::open},
        {"text", readTextDescription, TextDriver::open},
        // Its question holds a line end, which a text camera would answer.
        {"sc18im", readRegisterMap, RegisterDriver::open},
        // Its checksums can be any bytes.
        {"gencp", nullptr, GenicamDriver::openSerial},
    }};
    return all;
}

const DriverFactory* driverFactoryFor(const QString& protocol) {
    const std::span all = driverFactories();
    const auto found =
        std::ranges::find_if(all, [&](const DriverFactory& factory) { return sameName(factory.protocol, protocol); });
    return found == all.end() ? nullptr : &*found;
}

Result<std::unique_ptr<Camera>> connectCamera(const DescriptionPtr& description, std::unique_ptr<Link> link,
                                              const ConnectOptions& options) {
    ConnectOptions own = options;
    own.cutOff = transferCutOff(*description, options.port);
    LET_OR_RETURN(driver, driverFactoryFor(description->protocolName)->open(description, std::move(link), own));
    return Camera::open(std::move(driver), own);
}

} // namespace camtune
