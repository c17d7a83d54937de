#pragma once

#include "sim_options.h"

namespace camtune::sim {

/// The ways in which real grabbers differ and fail. A count of 0 means never.
struct GrabberSwitches {
    int padding = 0;     ///< Bytes after each row.
    int imageOffset = 0; ///< Bytes before the image.
    int dropEvery = 0;
    int incompleteEvery = 0;
    int stallAfter = 0;  ///< Frames, after which every wait times out until the device is opened again.
    int hangAfter = 0;   ///< Frames, after which a wait ignores its time-out for 3 s.
    int vanishAfter = 0; ///< Frames, after which every wait fails.
    int failingInfo = 0;
    int zippedXml = 0;
    int xmlInFile = 0;
    int noFrameIds = 0;
    int overstatedHeight = 0;
    int multiPart = 0;
    int streamPayloadSize = 0;
    int fixedGeometry = 0; ///< It ignores what is written to its size, format and taps.
    int shortReads = 0;    ///< A serial read that times out reports success and a short count.
    Options camera;

    /// From CAMTUNE_SIM_GRABBER, such as "padding=12 zipped-xml=yes start=factory". It takes the camera's switches too.
    static Result<GrabberSwitches> fromEnvironment();
};

} // namespace camtune::sim
