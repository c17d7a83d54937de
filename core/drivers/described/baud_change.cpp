#include "core/drivers/described/baud_change.h"

#include "core/base/text.h"

namespace camtune {

Result<> requireBaudChange(const Description& description, Access access, const Channel& channel, Baud baud) {
    RETURN_ON_ERROR(requireWritable(access));
    RETURN_ON_ERROR(requireOwnBaud(description, baud));
    if (baud == channel.baud())
        return {};
    if (!description.changesBaud)
        return badInput(Text::tr("CamTune cannot change the baud rate of the %1.").arg(description.name));
    if (!channel.supports(baud))
        return badInput(Text::tr("This link cannot follow the camera to %1 baud, so the rate was left alone.")
                            .arg(bitsPerSecond(baud)));
    return {};
}

} // namespace camtune
