#include "app/common/rig_arguments.h"

#include "core/base/text.h"

#include <cmath>

namespace camtune {

void RigArguments::addTo(Command app) {
    app.addOption("--camera", options_.camera, Text::tr("A camera's id, or a description file")).takes("ID");
    app.addOption("--port", options_.port,
                  Text::tr("A serial device, clser:LIBRARY, tcp:HOST:PORT, telnet:HOST:PORT, or sim (the default)"))
        .takes("PORT");
    app.addOption("--baud", baud_, Text::tr("The baud rate. It is found if not given")).takes("N");
    app.addFlag("--keep-baud", options_.keepBaud, Text::tr("Do not raise the baud rate for a long job"));
    app.addFlag("--read-only", readOnly_, Text::tr("Refuse every change to the camera"));
    app.addOption("--source", options_.source,
                  Text::tr("none, sim, file:PATH, gentl:PRODUCER.cti, aravis:ADDRESS or video:DEVICE"))
        .takes("SOURCE");
    app.addOption("--format", format_, Text::tr("The pixel format of a file, such as BayerRG10")).takes("NAME");
    app.addOption("--size", size_, Text::tr("The size of a raw file, such as 1920x1080")).takes("WxH");
    app.addOption("--stride", stride_, Text::tr("The bytes from row to row of a raw file")).takes("BYTES");
    app.addOption("--align", alignment_, Text::tr("Where a file's 10 to 14 bits stand in their 16")).takes("high|low");
    app.addOption("--bayer", bayer_, Text::tr("The Bayer order, such as RGGB, in place of what the source says"))
        .takes("ORDER");
    app.addOption("--grabber-profile", options_.grabberProfile,
                  Text::tr("How to set up a GenTL grabber. It is chosen if not given"))
        .takes("FILE");
    app.addOption("--scene", options_.scene, Text::tr("An image for the simulated camera to look at")).takes("IMAGE");
}

bool RigArguments::chooseAnything() const {
    return !(options_.camera + options_.port + options_.source + options_.scene).isEmpty();
}

Result<RigOptions> RigArguments::options() const {
    RigOptions options = options_;
    options.access = readOnly_ ? Access::ReadOnly : Access::ReadWrite;
    if (!baud_.isEmpty()) {
        LET_OR_RETURN(baud, parseWholeNumber(baud_, "--baud", 300, 4'000'000));
        options.baud = Baud{baud};
    }
    if (!format_.isEmpty()) {
        LET_OR_RETURN(format, PixelFormat::parse(format_));
        options.hints.format = format;
    }
    if (!bayer_.isEmpty()) {
        LET_OR_RETURN(order, parseBayerOrder(bayer_));
        options.bayerOrder = order;
    }
    if (!size_.isEmpty()) {
        LET_OR_RETURN(size, parseSize(size_));
        options.hints.size = size;
    }
    if (!stride_.isEmpty()) {
        LET_OR_RETURN(stride, parseWholeNumber(stride_, "--stride", 1, 1 << 20));
        options.hints.stride = stride;
    }
    if (!alignment_.isEmpty()) {
        LET_OR_RETURN(alignment, parseAlignment(alignment_));
        options.hints.alignment = alignment;
    }
    return options;
}

} // namespace camtune
