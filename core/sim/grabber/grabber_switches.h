#pragma once

#include "core/sim/sim_options.h"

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
    int fixedGeometry = 0;     ///< It ignores what is written to its size, format and taps.
    int shortReads = 0;        ///< A serial read that times out reports success and a short count.
    int wideCounts = 0;        ///< The serial calls take counts of 64 bits.
    int unstatedAlignment = 0; ///< It gives an alignment of 1, and fails on a buffer that is not aligned to 64.
    int xmlInOneRead = 0;
    int xmlInPieces = 0; ///< It refuses a read of more than 4096 bytes, or of part of a word.
    int xmlRefused = 0;  ///< The local device's description cannot be read.
    int deviceGeometry =
        0; ///< Size and format are features of the local device, once for the cable and once for the buffer.
    int mostWidth = 0;   ///< Its description gives this maximum, and a step of 4. The register takes any width.
    int singleFrame = 0; ///< Its AcquisitionMode starts as SingleFrame.
    int formatCode = 0;  ///< What its buffers give as their pixel format.
    int shortFormatCodes = 0;
    int payloadType = 0;
    int bigEndian = 0; ///< Its buffers say so.
    Options camera;

    /// From CAMTUNE_SIM_GRABBER, such as "padding=12 zipped-xml=yes start=factory". It takes the camera's switches too.
    static Result<GrabberSwitches> fromEnvironment();
};

} // namespace camtune::sim
