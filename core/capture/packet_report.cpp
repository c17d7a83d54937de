#include "core/capture/packet_report.h"

#include "core/base/text.h"

namespace camtune {

QString PacketReport::describeLosses() const {
    return (Text::tr("Packets: %1 lost, %2 resent.").arg(lostPackets).arg(resentPackets) + ' ' + whyLost).trimmed();
}

tl::unexpected<Error> onlyForGige() {
    return badInput(Text::tr("This is only for a GigE camera. Give it as --source aravis:ADDRESS."));
}

} // namespace camtune
